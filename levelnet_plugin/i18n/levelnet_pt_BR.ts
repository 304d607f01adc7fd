<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
 <context>
  <name>levelnet_plugin/desktop/menu.py</name>
  <message>
   <source>LevelNet panel</source>
   <translation>Painel do LevelNet</translation>
  </message>
  <message>
   <source>Specialist tools</source>
   <translation>Ferramentas especializadas</translation>
  </message>
  <message>
   <source>Open in the model designer</source>
   <translation>Abrir no modelador</translation>
  </message>
  <message>
   <source>Enable Processing under Plugins ▸ Manage and Install Plugins first.</source>
   <translation>Ative antes o Processamento em Complementos ▸ Gerenciar e Instalar Complementos.</translation>
  </message>
  <message>
   <source>A copy is saved as {file}. In the toolbox, right-click it under Models to edit it.</source>
   <translation>Uma cópia foi salva como {file}. Para editá-la, clique nela com o botão direito em Modelos, na caixa de ferramentas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/amendments_file.py</name>
  <message>
   <source>{parameter} could not be written: {reason}</source>
   <translation>Não foi possível gravar {parameter}: {reason}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/amendments_tab.py</name>
  <message>
   <source>Take back the selected</source>
   <translation>Retirar as selecionadas</translation>
  </message>
  <message>
   <source>No.</source>
   <translation>N.º</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Registro</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Campo</translation>
  </message>
  <message>
   <source>In the input</source>
   <translation>Na entrada</translation>
  </message>
  <message>
   <source>Amended to</source>
   <translation>Emendado para</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Arquivo</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Motivo</translation>
  </message>
  <message>
   <source>They are kept in {file}. The raw data never change.</source>
   <translation>Ficam guardadas em {file}. Os dados brutos nunca mudam.</translation>
  </message>
  <message>
   <source>None yet. Each fix, exclusion, edit or acceptance is listed here.</source>
   <translation>Nenhuma ainda. Cada correção, exclusão, edição ou aceitação aparece aqui.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/dock.py</name>
  <message>
   <source>Job</source>
   <translation>Trabalho</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Constatações</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Altitudes</translation>
  </message>
  <message>
   <source>How it was read</source>
   <translation>Como foi lido</translation>
  </message>
  <message>
   <source>Amendments</source>
   <translation>Emendas</translation>
  </message>
  <message>
   <source>Compute</source>
   <translation>Calcular</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Desfazer</translation>
  </message>
  <message>
   <source>Take back the last change to the amendments.</source>
   <translation>Desfaz a última alteração nas emendas.</translation>
  </message>
  <message>
   <source>Open the report</source>
   <translation>Abrir o relatório</translation>
  </message>
  <message>
   <source>New job</source>
   <translation>Novo trabalho</translation>
  </message>
  <message>
   <source>The files and layers of this job stay.</source>
   <translation>Os arquivos e as camadas deste trabalho permanecem.</translation>
  </message>
  <message>
   <source>Add the leveling, give the control and the class, and press Compute.</source>
   <translation>Adicione o nivelamento, informe o controle e a classe, e pressione Calcular.</translation>
  </message>
  <message>
   <source>Press Compute to see the verdict and the findings.</source>
   <translation>Pressione Calcular para ver o veredito e as constatações.</translation>
  </message>
  <message>
   <source>The job</source>
   <translation>O trabalho</translation>
  </message>
  <message>
   <source>Out of date.</source>
   <translation>Desatualizado.</translation>
  </message>
  <message>
   <source>{name} has changed. Press Compute.</source>
   <translation>{name} mudou. Pressione Calcular.</translation>
  </message>
  <message>
   <source>Computing…</source>
   <translation>Calculando…</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Cancelado.</translation>
  </message>
  <message>
   <source>Press Compute to start again.</source>
   <translation>Pressione Calcular para recomeçar.</translation>
  </message>
  <message>
   <source>The columns of {file} are not clear.</source>
   <translation>As colunas de {file} não estão claras.</translation>
  </message>
  <message>
   <source>{count} row cannot be read. Edit or exclude it.</source>
   <translation>{count} registro não pode ser lido. Edite-o ou exclua-o.</translation>
  </message>
  <message>
   <source>{count:,} rows cannot be read. Edit or exclude them.</source>
   <translation>{count:,} registros não podem ser lidos. Edite-os ou exclua-os.</translation>
  </message>
  <message>
   <source>Not computed.</source>
   <translation>Não calculado.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/editing.py</name>
  <message>
   <source>Amend {file}</source>
   <translation>Emendar {file}</translation>
  </message>
  <message>
   <source>Reason, for the report</source>
   <translation>Motivo, para o relatório</translation>
  </message>
  <message>
   <source>The file stays as it is. The report lists each change.</source>
   <translation>O arquivo fica como está. O relatório lista cada alteração.</translation>
  </message>
  <message>
   <source>Row {row}: {field}</source>
   <translation>Registro {row}: {field}</translation>
  </message>
  <message>
   <source>Line {row}: {field}</source>
   <translation>Linha {row}: {field}</translation>
  </message>
  <message>
   <source>All from line {row}: {field}</source>
   <translation>Tudo desde a linha {row}: {field}</translation>
  </message>
  <message>
   <source>from</source>
   <translation>de</translation>
  </message>
  <message>
   <source>to</source>
   <translation>para</translation>
  </message>
  <message>
   <source>from and to</source>
   <translation>de e para</translation>
  </message>
  <message>
   <source>height difference</source>
   <translation>desnível</translation>
  </message>
  <message>
   <source>back run</source>
   <translation>contranivelamento</translation>
  </message>
  <message>
   <source>length</source>
   <translation>comprimento</translation>
  </message>
  <message>
   <source>setups</source>
   <translation>lances</translation>
  </message>
  <message>
   <source>σ of the line</source>
   <translation>σ da linha</translation>
  </message>
  <message>
   <source>weight</source>
   <translation>peso</translation>
  </message>
  <message>
   <source>excluded</source>
   <translation>excluída</translation>
  </message>
  <message>
   <source>name</source>
   <translation>nome</translation>
  </message>
  <message>
   <source>height</source>
   <translation>altitude</translation>
  </message>
  <message>
   <source>role</source>
   <translation>função</translation>
  </message>
  <message>
   <source>σ of the height</source>
   <translation>σ da altitude</translation>
  </message>
  <message>
   <source>point</source>
   <translation>ponto</translation>
  </message>
  <message>
   <source>backsight</source>
   <translation>ré</translation>
  </message>
  <message>
   <source>intermediate sight</source>
   <translation>visada intermediária</translation>
  </message>
  <message>
   <source>foresight</source>
   <translation>vante</translation>
  </message>
  <message>
   <source>staff reading</source>
   <translation>leitura da mira</translation>
  </message>
  <message>
   <source>kind of sight</source>
   <translation>tipo de visada</translation>
  </message>
  <message>
   <source>reduced level</source>
   <translation>cota</translation>
  </message>
  <message>
   <source>distance</source>
   <translation>distância</translation>
  </message>
  <message>
   <source>back distance</source>
   <translation>distância de ré</translation>
  </message>
  <message>
   <source>fore distance</source>
   <translation>distância de vante</translation>
  </message>
  <message>
   <source>chainage</source>
   <translation>estaca</translation>
  </message>
  <message>
   <source>remark</source>
   <translation>observação</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/findings_tab.py</name>
  <message>
   <source>Apply fix</source>
   <translation>Corrigir</translation>
  </message>
  <message>
   <source>Make the change that the finding proposes.</source>
   <translation>Faz a alteração que a constatação propõe.</translation>
  </message>
  <message>
   <source>Exclude</source>
   <translation>Excluir</translation>
  </message>
  <message>
   <source>Leave this line out, or let go of this control height.</source>
   <translation>Deixa esta linha de fora, ou libera esta altitude de controle.</translation>
  </message>
  <message>
   <source>Edit</source>
   <translation>Editar</translation>
  </message>
  <message>
   <source>Change a name or a value here.</source>
   <translation>Altera um nome ou um valor aqui.</translation>
  </message>
  <message>
   <source>Accept</source>
   <translation>Aceitar</translation>
  </message>
  <message>
   <source>Keep it as it is. The report gives your reason.</source>
   <translation>Mantém como está. O relatório traz o seu motivo.</translation>
  </message>
  <message>
   <source>Select a finding to see its rows.</source>
   <translation>Selecione uma constatação para ver seus registros.</translation>
  </message>
  <message>
   <source>Say why it can stay, and press Accept again</source>
   <translation>Diga por que pode ficar e pressione Aceitar de novo</translation>
  </message>
  <message>
   <source>Columns and units can be changed under “How it was read”.</source>
   <translation>Colunas e unidades podem ser alteradas em “Como foi lido”.</translation>
  </message>
  <message>
   <source>Proposed fix, at {place}: leave it out.</source>
   <translation>Correção proposta, em {place}: deixar de fora.</translation>
  </message>
  <message>
   <source>Proposed fix, at {place}: let go of its given height.</source>
   <translation>Correção proposta, em {place}: liberar a altitude dada.</translation>
  </message>
  <message>
   <source>Proposed fix, at {place}: change “{field}” from {old} to {new}.</source>
   <translation>Correção proposta, em {place}: mudar “{field}” de {old} para {new}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/heights_tab.py</name>
  <message>
   <source>Copy all</source>
   <translation>Copiar tudo</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Ponto</translation>
  </message>
  <message>
   <source>Height ({unit})</source>
   <translation>Altitude ({unit})</translation>
  </message>
  <message>
   <source>Remark</source>
   <translation>Comentário</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/job.py</name>
  <message>
   <source>(a layer that was removed)</source>
   <translation>(uma camada que foi removida)</translation>
  </message>
  <message>
   <source>{name} is no longer there. Add it again, or remove it from the job.</source>
   <translation>{name} não existe mais. Adicione de novo, ou remova do trabalho.</translation>
  </message>
  <message>
   <source>A layer</source>
   <translation>Uma camada</translation>
  </message>
  <message>
   <source>{name} has unsaved edits, and a signed job must be repeatable. Save or discard them.</source>
   <translation>{name} tem edições não salvas, e um trabalho assinado precisa poder ser repetido. Salve-as ou descarte-as.</translation>
  </message>
  <message>
   <source>There is nothing to compute. Drop a file or a layer of leveling here.</source>
   <translation>Não há o que calcular. Solte aqui um arquivo ou uma camada de nivelamento.</translation>
  </message>
  <message>
   <source>A job takes one layer of lines. Merge the layers, or give them as text files.</source>
   <translation>Um trabalho aceita uma só camada de linhas. Mescle as camadas, ou forneça-as como arquivos de texto.</translation>
  </message>
  <message>
   <source>A job takes one table of control. Remove the others, or merge them.</source>
   <translation>Um trabalho aceita uma só tabela de controle. Remova as outras, ou junte-as.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/job_tab.py</name>
  <message>
   <source>The control has x and y. Give their CRS to draw the job:</source>
   <translation>O controle tem x e y. Informe o SRC para desenhar o trabalho:</translation>
  </message>
  <message>
   <source>More settings</source>
   <translation>Mais configurações</translation>
  </message>
  <message>
   <source>Drop level files, level books, tables or layers here, with their control.</source>
   <translation>Solte aqui arquivos de nível, cadernetas, tabelas ou camadas, com o seu controle.</translation>
  </message>
  <message>
   <source>Leveling</source>
   <translation>Nivelamento</translation>
  </message>
  <message>
   <source>Control</source>
   <translation>Controle</translation>
  </message>
  <message>
   <source>Remove it from the job</source>
   <translation>Remover do trabalho</translation>
  </message>
  <message>
   <source>Add files</source>
   <translation>Arquivos</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Todos os arquivos</translation>
  </message>
  <message>
   <source>Add a folder</source>
   <translation>Adicionar uma pasta</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Camada</translation>
  </message>
  <message>
   <source>Sample</source>
   <translation>Exemplo</translation>
  </message>
  <message>
   <source>A closed loop, in a level book</source>
   <translation>Um circuito fechado, em uma caderneta</translation>
  </message>
  <message>
   <source>A site with a blunder, in a level's file</source>
   <translation>Uma obra com erro grosseiro, em arquivo de nível</translation>
  </message>
  <message>
   <source>A valley with a mistyped name, in a table</source>
   <translation>Um vale com um nome digitado errado, em uma tabela</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Pasta</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/on_map.py</name>
  <message>
   <source>Adjusted lines</source>
   <translation>Linhas ajustadas</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/reading_tab.py</name>
  <message>
   <source>Read it so</source>
   <translation>Ler assim</translation>
  </message>
  <message>
   <source>Forget my choices</source>
   <translation>Esquecer minhas escolhas</translation>
  </message>
  <message>
   <source>Choose what each column is, and press “Read it so”. The reason is under Findings.</source>
   <translation>Escolha o que é cada coluna e pressione “Ler assim”. O motivo está em Constatações.</translation>
  </message>
  <message>
   <source>This job has no table. A level's own file says itself what its values are.</source>
   <translation>Este trabalho não tem tabela. O arquivo de um nível já diz o que são os seus valores.</translation>
  </message>
  <message>
   <source>Is</source>
   <translation>É</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Unitários</translation>
  </message>
  <message>
   <source>Why</source>
   <translation>Por quê</translation>
  </message>
  <message>
   <source>not used</source>
   <translation>não usada</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/desktop/panel/schematic.py</name>
  <message>
   <source>A schematic layout of the network: the positions are not real.</source>
   <translation>Um esquema da rede: as posições não são reais.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/books.py</name>
  <message>
   <source>The reading “{text}” is not a number.</source>
   <translation>A leitura “{text}” não é um número.</translation>
  </message>
  <message>
   <source>No staff has a reading of {reading:.10g} {unit}. Correct it.</source>
   <translation>Nenhuma mira tem uma leitura de {reading:.10g} {unit}. Corrija-a.</translation>
  </message>
  <message>
   <source>This backsight has no foresight, and is left out. If the run went on from here, a row is missing.</source>
   <translation>Esta visada de ré não tem vante e fica de fora. Se o caminhamento continuou daqui, falta um registro.</translation>
  </message>
  <message>
   <source>It is in lines {first}–{last} of the file.</source>
   <translation>Está nas linhas {first}–{last} do arquivo.</translation>
  </message>
  <message>
   <source>{file}: a row for each point, with readings in {unit}.</source>
   <translation>{file}: um registro por ponto, com leituras em {unit}.</translation>
  </message>
  <message>
   <source>{file}: a row for each setup, with readings in {unit}.</source>
   <translation>{file}: um registro por lance, com leituras em {unit}.</translation>
  </message>
  <message>
   <source>That gives {taken}. Read the other way, the book gives {other}.</source>
   <translation>Isso dá {taken}. Lida da outra forma, a caderneta dá {other}.</translation>
  </message>
  <message>
   <source>{dh:+.4f} m from {start} to {end}</source>
   <translation>{dh:+.4f} m de {start} a {end}</translation>
  </message>
  <message>
   <source>{dh:+.4f} m from {start} to {end}, over {length:.0f} m</source>
   <translation>{dh:+.4f} m de {start} a {end}, em {length:.0f} m</translation>
  </message>
  <message>
   <source>By their order, “{back}” is a backsight and “{fore}” a foresight.</source>
   <translation>Pela ordem, “{back}” é uma visada de ré e “{fore}” uma de vante.</translation>
  </message>
  <message>
   <source>The distances under “{column}” grow from row to row, and are taken as counted from the start.</source>
   <translation>As distâncias em “{column}” crescem de registro em registro e são tomadas como contadas desde o início.</translation>
  </message>
  <message>
   <source>Say which they are in COLUMNS: chainage for distances from the start, or distance for those of each setup.</source>
   <translation>Diga em COLUMNS o que elas são: chainage para distâncias desde o início, ou distance para as de cada lance.</translation>
  </message>
  <message>
   <source>A backsight that was abandoned without a foresight was skipped.</source>
   <translation>Uma visada de ré abandonada sem vante foi ignorada.</translation>
  </message>
  <message>
   <source>The measurements by the method {method} are no run, and were skipped (lines {first}–{last}).</source>
   <translation>As medições pelo método {method} não são um caminhamento e foram ignoradas (linhas {first}–{last}).</translation>
  </message>
  <message>
   <source>Another table, which holds no run, was skipped (lines {rows}).</source>
   <translation>Outra tabela, que não contém caminhamento, foi ignorada (linhas {rows}).</translation>
  </message>
  <message>
   <source>A test of the instrument was skipped (lines {rows}).</source>
   <translation>Um teste do instrumento foi ignorado (linhas {rows}).</translation>
  </message>
  <message>
   <source>The table here is not read as part of the book, but its numbers could be staff readings.</source>
   <translation>Esta tabela não é lida como parte da caderneta, mas os seus números podem ser leituras de mira.</translation>
  </message>
  <message>
   <source>If they are, give the table the header of the book. If not, delete it.</source>
   <translation>Se forem, dê à tabela o cabeçalho da caderneta. Se não, apague-a.</translation>
  </message>
  <message>
   <source>Lines {rows} are taken for a test of the instrument and left out, but they could be a run.</source>
   <translation>As linhas {rows} são tomadas como um teste do instrumento e deixadas de fora, mas podem ser um caminhamento.</translation>
  </message>
  <message>
   <source>If they are a run, delete the words about the test above them.</source>
   <translation>Se forem um caminhamento, apague o texto sobre o teste acima delas.</translation>
  </message>
  <message>
   <source>The setups agree in pairs, so each pair is taken as one setup that was read twice.</source>
   <translation>Os lances concordam aos pares, e por isso cada par é tomado como um lance lido duas vezes.</translation>
  </message>
  <message>
   <source>Name both points of each setup, or number the setups.</source>
   <translation>Dê nome aos dois pontos de cada lance, ou numere os lances.</translation>
  </message>
  <message>
   <source>The two setups agree, as if one was read twice. They are taken as two.</source>
   <translation>Os dois lances concordam, como se um só fosse lido duas vezes. Eles são tomados como dois.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/corrections.py</name>
  <message>
   <source>The lines are corrected to {system}.</source>
   <translation>As linhas foram corrigidas para {system}.</translation>
  </message>
  <message>
   <source>Run Detect outliers or Adjust by norm on the corrected lines. They add the corrections.</source>
   <translation>Execute “Detectar outliers” ou “Ajustar por norma” com as linhas corrigidas. Eles somam as correções.</translation>
  </message>
  <message>
   <source>The lines are corrected for the staff, and not for gravity.</source>
   <translation>As linhas receberam a correção da mira, mas não a gravimétrica.</translation>
  </message>
  <message>
   <source>Nothing was corrected.</source>
   <translation>Nada foi corrigido.</translation>
  </message>
  <message>
   <source>No correction was asked for, so all are 0.</source>
   <translation>Nenhuma correção foi pedida, por isso todas são 0.</translation>
  </message>
  <message>
   <source>Set HEIGHT_SYSTEM, STAFF_SCALE or EXPANSION.</source>
   <translation>Defina HEIGHT_SYSTEM, STAFF_SCALE ou EXPANSION.</translation>
  </message>
  <message>
   <source>The loop misclosed by {before}, and now by {after}.</source>
   <translation>O erro de fechamento do circuito era de {before}, e agora é de {after}.</translation>
  </message>
  <message>
   <source>The {count:,} loops misclosed by {before}, and now by {after}.</source>
   <translation>O erro de fechamento dos {count:,} circuitos era de {before}, e agora é de {after}.</translation>
  </message>
  <message>
   <source>There is no loop to show the effect of the corrections.</source>
   <translation>Não há circuito que mostre o efeito das correções.</translation>
  </message>
  <message>
   <source>The traverse between control misclosed by {before}, and now by {after}.</source>
   <translation>O erro de fechamento da poligonal entre RNs de controle era de {before}, e agora é de {after}.</translation>
  </message>
  <message>
   <source>The {count:,} traverses between control misclosed by {before}, and now by {after}.</source>
   <translation>O erro de fechamento das {count:,} poligonais entre RNs de controle era de {before}, e agora é de {after}.</translation>
  </message>
  <message>
   <source>{rms} mm on average (root mean square) and {worst} mm at worst</source>
   <translation>{rms} mm em média (média quadrática) e {worst} mm no pior caso</translation>
  </message>
  <message>
   <source>The loops close much worse with the corrections than without.</source>
   <translation>Os circuitos fecham muito pior com as correções do que sem elas.</translation>
  </message>
  <message>
   <source>Check the gravity and the positions, and that the differences were not corrected before.</source>
   <translation>Confira a gravidade e as posições, e se os desníveis já não haviam sido corrigidos.</translation>
  </message>
  <message>
   <source>The lines fit the control much worse with the corrections than without.</source>
   <translation>As linhas concordam muito menos com o controle com as correções do que sem elas.</translation>
  </message>
  <message>
   <source>Check the staff's figures, and that the control heights are in the system chosen.</source>
   <translation>Confira os valores da mira, e se as altitudes de controle estão no sistema escolhido.</translation>
  </message>
  <message>
   <source>The earlier corrections are replaced, and not added to.</source>
   <translation>As correções anteriores são substituídas, e não acumuladas.</translation>
  </message>
  <message>
   <source>The earlier correction for the staff is gone, because this run has none.</source>
   <translation>A correção anterior da mira foi removida, porque esta execução não a inclui.</translation>
  </message>
  <message>
   <source>To keep it, set STAFF_SCALE and EXPANSION in the same run.</source>
   <translation>Para mantê-la, defina STAFF_SCALE e EXPANSION na mesma execução.</translation>
  </message>
  <message>
   <source>The earlier correction to {system} is gone, because this run has none.</source>
   <translation>A correção anterior para {system} foi removida, porque esta execução não a inclui.</translation>
  </message>
  <message>
   <source>To keep it, set HEIGHT_SYSTEM in the same run.</source>
   <translation>Para mantê-la, defina HEIGHT_SYSTEM na mesma execução.</translation>
  </message>
  <message>
   <source>Benchmark {ids} has no gravity, so it was interpolated along its lines.</source>
   <translation>A RN {ids} não tem gravidade, que foi interpolada ao longo de suas linhas.</translation>
  </message>
  <message>
   <source>{count:,} benchmarks have no gravity, so it was interpolated along their lines: {ids}.</source>
   <translation>{count:,} RNs não têm gravidade, que foi interpolada ao longo de suas linhas: {ids}.</translation>
  </message>
  <message>
   <source>Supply the missing values if you can. The lines concerned have corr_est = 1.</source>
   <translation>Se puder, informe os valores que faltam. As linhas afetadas têm corr_est = 1.</translation>
  </message>
  <message>
   <source>Benchmark {ids} has no position, so its latitude was interpolated along its lines.</source>
   <translation>A RN {ids} não tem posição, por isso sua latitude foi interpolada ao longo de suas linhas.</translation>
  </message>
  <message>
   <source>{count:,} benchmarks have no position, so it was interpolated along their lines: {ids}.</source>
   <translation>{count:,} RNs não têm posição, que foi interpolada ao longo de suas linhas: {ids}.</translation>
  </message>
  <message>
   <source>The gravity at {ids} is far from what its latitude and height allow.</source>
   <translation>A gravidade em {ids} está longe do que a latitude e a altitude permitem.</translation>
  </message>
  <message>
   <source>Check those values. They must be gravity at the surface, not reduced to sea level.</source>
   <translation>Confira esses valores. Eles devem ser a gravidade na superfície, sem redução ao nível do mar.</translation>
  </message>
  <message>
   <source>Gravity changes more than length and climb allow on {lines}. Check it at both ends.</source>
   <translation>A gravidade varia mais do que o comprimento e o desnível permitem em {lines}. Verifique-a nas duas extremidades.</translation>
  </message>
  <message>
   <source>Latitude changes more than the length allows on {lines}. Check it at both ends.</source>
   <translation>A latitude varia mais do que o comprimento permite em {lines}. Verifique-a nas duas extremidades.</translation>
  </message>
  <message>
   <source>There is a gross blunder at or near {lines}. The corrections depend on the heights, so those nearby may be off.</source>
   <translation>Há um grande erro grosseiro em {lines} ou perto dali. As correções dependem das altitudes, por isso as próximas podem estar erradas.</translation>
  </message>
  <message>
   <source>Run Detect outliers, and then correct the lines again.</source>
   <translation>Execute “Detectar outliers” e depois corrija as linhas de novo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/field_files.py</name>
  <message>
   <source>The sum under “{column}” is {given:.10g}, but the column adds up to {found:.10g}.</source>
   <translation>A soma em “{column}” é {given:.10g}, mas a coluna soma {found:.10g}.</translation>
  </message>
  <message>
   <source>The book has {given:.10g} under “{column}”, but the readings give {found:.10g}. The readings are used.</source>
   <translation>A caderneta tem {given:.10g} em “{column}”, mas as leituras dão {found:.10g}. São usadas as leituras.</translation>
  </message>
  <message>
   <source>Runs are joined at ids that look automatic: {ids}. If each is one point, name it in BENCHMARKS or BENCHMARK_PATTERN. If not, rename the points: joining different ones wrecks the network.</source>
   <translation>Há caminhamentos unidos por identificadores que parecem automáticos: {ids}. Se cada um for um só ponto, indique-o em BENCHMARKS ou BENCHMARK_PATTERN. Caso contrário, renomeie os pontos: unir pontos diferentes compromete toda a rede.</translation>
  </message>
  <message>
   <source>The level gave the same numbers to points of several runs: {ids}. They are kept apart, and the later ones have their file and line added.</source>
   <translation>O nível deu os mesmos números a pontos de vários caminhamentos: {ids}. Eles são mantidos separados, e os posteriores recebem o seu arquivo e a sua linha no nome.</translation>
  </message>
  <message>
   <source>If a number is one point, name it in BENCHMARKS or BENCHMARK_PATTERN.</source>
   <translation>Se um número for um só ponto, indique-o em BENCHMARKS ou BENCHMARK_PATTERN.</translation>
  </message>
  <message>
   <source>None of the listed benchmarks is in the files.</source>
   <translation>Nenhuma das RNs listadas está nos arquivos.</translation>
  </message>
  <message>
   <source>No point matches the benchmark pattern “{pattern}”.</source>
   <translation>Nenhum ponto corresponde ao padrão de RN “{pattern}”.</translation>
  </message>
  <message>
   <source>Benchmark {name} is not in the files, but {point} is. GSI files drop leading zeros.</source>
   <translation>A RN {name} não está nos arquivos, mas {point} está. Os arquivos GSI omitem os zeros à esquerda.</translation>
  </message>
  <message>
   <source>The row “{text}” seems to count the points and lines, but the file has {points} benchmarks, {control} of them control, and {lines} lines. It may be truncated.</source>
   <translation>A linha “{text}” parece contar os pontos e as linhas, mas o arquivo tem {points} RNs, {control} delas de controle, e {lines} linhas. Ele pode estar truncado.</translation>
  </message>
  <message>
   <source>The fifth value of a row should be its number of setups, and {value} may not be. Check this line.</source>
   <translation>O quinto valor de um registro deve ser o número de lances, e {value} pode não ser. Confira esta linha.</translation>
  </message>
  <message>
   <source>The fourth column has negative values, so it is taken as the height difference, and the third as the length.</source>
   <translation>A quarta coluna tem valores negativos; por isso é tomada como o desnível, e a terceira como o comprimento.</translation>
  </message>
  <message>
   <source>The backsight is on {found}, but the run had reached {expected}.</source>
   <translation>A visada de ré está em {found}, mas o caminhamento havia chegado a {expected}.</translation>
  </message>
  <message>
   <source>The backsight is on {found}, but the run had reached {expected}. A row may be missing.</source>
   <translation>A visada de ré está em {found}, mas o caminhamento havia chegado a {expected}. Pode faltar uma linha da caderneta.</translation>
  </message>
  <message>
   <source>The book does not say whether a new run starts here. It is read as one run.</source>
   <translation>A caderneta não diz se um novo caminhamento começa aqui. Ela é lida como um só caminhamento.</translation>
  </message>
  <message>
   <source>Record {found} stands where {expected} should. Records may be lost or doubled.</source>
   <translation>O registro {found} está onde deveria estar o {expected}. Pode haver registros perdidos ou duplicados.</translation>
  </message>
  <message>
   <source>The same run is in {file}, line {line}. Keep only one, or it counts twice.</source>
   <translation>O mesmo caminhamento está em {file}, linha do arquivo {line}. Mantenha só um, ou ele contará duas vezes.</translation>
  </message>
  <message>
   <source>A two-peg test, which is no line of the network. The collimation error is {error:+.2f} mm per 30 m.</source>
   <translation>Um teste das duas estacas, que não é linha da rede. O erro de colimação é de {error:+.2f} mm por 30 m.</translation>
  </message>
  <message>
   <source>The runs are joined at the points that they share by name: {ids}.</source>
   <translation>Os caminhamentos são ligados nos pontos de mesmo nome: {ids}.</translation>
  </message>
  <message>
   <source>{point} is reached more than once, at heights {size} mm apart, and so is taken for different points.</source>
   <translation>{point} é alcançado mais de uma vez, com altitudes que diferem em {size} mm, e por isso é tomado como pontos diferentes.</translation>
  </message>
  <message>
   <source>If it is one point, name it in BENCHMARK_PATTERN, and the blunder will be looked for.</source>
   <translation>Se for um só ponto, cite-o em BENCHMARK_PATTERN, e o erro grosseiro será procurado.</translation>
  </message>
  <message>
   <source>The run starts on {start} and ends on {end}. If that is one point, the run is a loop, and it misses by {size} mm.</source>
   <translation>O caminhamento começa em {start} e termina em {end}. Se forem um só ponto, é um circuito, com erro de fechamento de {size} mm.</translation>
  </message>
  <message>
   <source>Spell both ends of the loop alike.</source>
   <translation>Escreva os dois extremos do circuito do mesmo modo.</translation>
  </message>
  <message>
   <source>{verdict}: {end} may be {start}, and the run is then a loop that misses by {size} mm.</source>
   <translation>{verdict}: {end} pode ser {start}, e então o caminhamento é um circuito com erro de fechamento de {size} mm.</translation>
  </message>
  <message>
   <source>Excluded by an amendment.</source>
   <translation>Excluída por uma emenda.</translation>
  </message>
  <message>
   <source>The level numbers its points itself. If {end} is the start {start} again, the run is a loop, and it misses by {size} mm.</source>
   <translation>O próprio nível numera os pontos. Se {end} for novamente o início {start}, o caminhamento é um circuito, com erro de fechamento de {size} mm.</translation>
  </message>
  <message>
   <source>If it is a loop, give its end the id of its start.</source>
   <translation>Se for um circuito, dê ao fim o identificador do início.</translation>
  </message>
  <message>
   <source>Excluded: it returns to its start, with a misclosure of {mm:+.2f} mm.</source>
   <translation>Excluída: volta ao ponto de partida, com erro de fechamento de {mm:+.2f} mm.</translation>
  </message>
  <message>
   <source>Excluded: the file marks it with * or &amp;, which gives it no weight.</source>
   <translation>Excluída: o arquivo a marca com * ou &amp;, o que a deixa sem peso.</translation>
  </message>
  <message>
   <source>Excluded: the same setups already reach this point. The difference is {mm:+.2f} mm.</source>
   <translation>Excluída: os mesmos lances já chegam a este ponto. A diferença é de {mm:+.2f} mm.</translation>
  </message>
  <message>
   <source>Excluded: the run is unfinished, and stops on what looks like a turning point.</source>
   <translation>Excluída: o caminhamento está inacabado e termina no que parece ser um ponto de mudança.</translation>
  </message>
  <message>
   <source>The instrument marked this record as faulty. It is used as it stands.</source>
   <translation>O instrumento marcou este registro como defeituoso. Ele é usado como está.</translation>
  </message>
  <message>
   <source>(Run {start}→{end}, from line {line}.)</source>
   <translation>(Caminhamento {start}→{end}, desde a linha {line}.)</translation>
  </message>
  <message>
   <source>The running heights give {heights:+.5f} m, but the readings and the end record give {total:+.5f} m. The heights may have been adjusted; the readings are used.</source>
   <translation>As altitudes transportadas dão {heights:+.5f} m, mas as leituras e o registro de encerramento dão {total:+.5f} m. As altitudes podem ter sido ajustadas; são usadas as leituras.</translation>
  </message>
  <message>
   <source>The amended readings give {observed:+.5f} m, which is used, but the instrument has {dh:+.5f} m.</source>
   <translation>As leituras emendadas dão {observed:+.5f} m, valor que é usado, mas o instrumento tem {dh:+.5f} m.</translation>
  </message>
  <message>
   <source>The readings give {observed:+.5f} m over {sights:.2f} m, but the instrument's running totals change by {dh:+.5f} m over {advance:.2f} m. A setup may be lost, or counted twice. The instrument's values are used.</source>
   <translation>As leituras dão {observed:+.5f} m em {sights:.2f} m, mas os totais acumulados pelo instrumento variam {dh:+.5f} m em {advance:.2f} m. Um lance pode ter sido perdido ou contado duas vezes. São usados os valores do instrumento.</translation>
  </message>
  <message>
   <source>The end record gives {total:+.5f} m, but the running heights give {heights:+.5f} m. The running heights are used.</source>
   <translation>O registro de encerramento dá {total:+.5f} m, mas as altitudes transportadas dão {heights:+.5f} m. São usadas as altitudes transportadas.</translation>
  </message>
  <message>
   <source>The instrument's length is {total:.2f} m, but the sights add up to {found:.2f} m.</source>
   <translation>O comprimento dado pelo instrumento é {total:.2f} m, mas as visadas somam {found:.2f} m.</translation>
  </message>
  <message>
   <source>The end record gives {total:+.5f} m, but the readings give {dh:+.5f} m, which is used.</source>
   <translation>O registro final dá {total:+.5f} m, mas as leituras dão {dh:+.5f} m, que é o valor usado.</translation>
  </message>
  <message>
   <source>The readings give {observed:+.5f} m, but the instrument's running height changes by {dh:+.5f} m, a step of {step:.2f} mm. The instrument's value is used.</source>
   <translation>As leituras dão {observed:+.5f} m, mas a altitude transportada pelo instrumento varia {dh:+.5f} m, um salto de {step:.2f} mm. É usado o valor do instrumento.</translation>
  </message>
  <message>
   <source>The readings put {point} {observed:+.5f} m from the backsight point, but the instrument has {dh:+.5f} m. The instrument's value is used.</source>
   <translation>As leituras dão a {point} um desnível de {observed:+.5f} m em relação ao ponto de ré, mas o instrumento indica {dh:+.5f} m. É usado o valor do instrumento.</translation>
  </message>
  <message>
   <source>The sights add up to {sights:.2f} m, but the instrument's running length changes by {advance:.2f} m.</source>
   <translation>As visadas somam {sights:.2f} m, mas o comprimento acumulado pelo instrumento varia {advance:.2f} m.</translation>
  </message>
  <message>
   <source>The instrument counted {count} setups, but the file holds {found}.</source>
   <translation>O instrumento contou {count} lances, mas o arquivo contém {found}.</translation>
  </message>
  <message>
   <source>The line is {dh:+.5f} m, and with these readings it would be {observed:+.5f} m.</source>
   <translation>A linha tem {dh:+.5f} m, e com estas leituras teria {observed:+.5f} m.</translation>
  </message>
  <message>
   <source>Every foresight is negative. The sign is taken to mean subtraction, and not an inverted staff.</source>
   <translation>Todas as vantes são negativas. O sinal é entendido como subtração, e não como mira invertida.</translation>
  </message>
  <message>
   <source>The remark speaks of an inverted staff. If the staff was upside down, give its reading a minus sign.</source>
   <translation>A observação fala de mira invertida. Se a mira estava de cabeça para baixo, dê sinal negativo à leitura.</translation>
  </message>
  <message>
   <source>Lengths from “{column}”.</source>
   <translation>Comprimentos a partir de “{column}”.</translation>
  </message>
  <message>
   <source>Lengths from “{column}”, read as cumulative.</source>
   <translation>Comprimentos a partir de “{column}”, lida como acumulada.</translation>
  </message>
  <message>
   <source>There are no distances, so the weights go by setups.</source>
   <translation>Não há distâncias, então os pesos seguem o número de lances.</translation>
  </message>
  <message>
   <source>Lengths from the distances of the sights.</source>
   <translation>Comprimentos a partir das distâncias das visadas.</translation>
  </message>
  <message>
   <source>Lengths from the stadia wires.</source>
   <translation>Comprimentos a partir dos fios estadimétricos.</translation>
  </message>
  <message>
   <source>The ids {ids} differ only in case. They are kept as different points.</source>
   <translation>Os identificadores {ids} diferem só em maiúsculas e minúsculas. São mantidos como pontos diferentes.</translation>
  </message>
  <message>
   <source>{id} is taken for {other}. If they are two points, rename one.</source>
   <translation>{id} é tomado como {other}. Se forem dois pontos, renomeie um deles.</translation>
  </message>
  <message>
   <source>Several foresights follow the backsight in line {line}. This one carries the run on, and the others are taken as intermediate sights. If a backsight is missing, add it.</source>
   <translation>Várias vantes seguem a ré da linha do arquivo {line}. Esta dá sequência ao caminhamento, e as outras são tomadas como visadas intermediárias. Se faltar uma ré, acrescente-a.</translation>
  </message>
  <message>
   <source>The setup lacks a backsight or a foresight, and is left out.</source>
   <translation>Falta ao lance a visada de ré ou a de vante, e ele é deixado de fora.</translation>
  </message>
  <message>
   <source>The intermediate sight has no backsight, and is left out.</source>
   <translation>A visada intermediária não tem visada de ré e fica de fora.</translation>
  </message>
  <message>
   <source>The setup lacks a backsight or a foresight. The instrument's {dh:+.5f} m is used.</source>
   <translation>Falta ao lance a visada de ré ou a de vante. É usado o valor do instrumento, {dh:+.5f} m.</translation>
  </message>
  <message>
   <source>Each setup names only one point, which is taken to be that of its backsight.</source>
   <translation>Cada lance indica só um ponto, que é tomado como o de ré.</translation>
  </message>
  <message>
   <source>Each setup names only one point, which is taken to be that of its foresight.</source>
   <translation>Cada lance indica só um ponto, que é tomado como o de vante.</translation>
  </message>
  <message>
   <source>Name both, in two columns or as A-B.</source>
   <translation>Indique os dois, em duas colunas ou como A-B.</translation>
  </message>
  <message>
   <source>An end of the run has no id, and is named {point}.</source>
   <translation>Um extremo do caminhamento não tem identificador e recebe o nome {point}.</translation>
  </message>
  <message>
   <source>The point is called both {used} and {other}; {used} is used.</source>
   <translation>O ponto aparece como {used} e como {other}; é usado {used}.</translation>
  </message>
  <message>
   <source>{file}: the code page is taken to be {name}. If ids such as “{id}” are garbled, set ENCODING.</source>
   <translation>{file}: a página de código é tomada como {name}. Se identificadores como “{id}” estiverem ilegíveis, defina ENCODING.</translation>
  </message>
  <message>
   <source>This row counts the points and lines, and agrees with the file.</source>
   <translation>Esta linha conta os pontos e as linhas, e confere com o arquivo.</translation>
  </message>
  <message>
   <source>{file}: heights in {unit}.</source>
   <translation>{file}: altitudes em {unit}.</translation>
  </message>
  <message>
   <source>{file}: {format}; runs: {runs}, setups: {setups}, intermediate sights: {sights}.</source>
   <translation>{file}: {format}; caminhamentos: {runs}, lances: {setups}, visadas intermediárias: {sights}.</translation>
  </message>
  <message>
   <source>{file}: {format}; lines: {lines}, benchmarks: {benchmarks}, control: {control}.</source>
   <translation>{file}: {format}; linhas: {lines}, RNs: {benchmarks}, de controle: {control}.</translation>
  </message>
  <message>
   <source>Runs pass through ids at which runs also end: {ids}. Name them as benchmarks to split there.</source>
   <translation>Há caminhamentos que passam por pontos onde caminhamentos também terminam: {ids}. Indique esses pontos como RNs para fazer a divisão neles.</translation>
  </message>
  <message>
   <source>This setup was measured again, and the repeat is used.</source>
   <translation>Este lance foi medido novamente, e é usada a repetição.</translation>
  </message>
  <message>
   <source>Not used: {columns}.</source>
   <translation>Não usadas: {columns}.</translation>
  </message>
  <message>
   <source>These ids look like reused turning-point numbers: {ids}. Each occurs more than once, at heights that do not show it to be one point. Joining different points under one id wrecks the network.</source>
   <translation>Estes identificadores parecem números de pontos de mudança reutilizados: {ids}. Cada um ocorre mais de uma vez, com altitudes que não indicam tratar-se do mesmo ponto. Unir pontos diferentes sob um só identificador compromete toda a rede.</translation>
  </message>
  <message>
   <source>The id {point} may stand for more than one point.</source>
   <translation>O identificador {point} pode designar mais de um ponto.</translation>
  </message>
  <message>
   <source>Every benchmark has a height, and so is fixed. Give the role new to those that are not control.</source>
   <translation>Todas as RNs têm altitude e, por isso, são fixas. Dê o papel new às que não são de controle.</translation>
  </message>
  <message>
   <source>The file rests its heights on these benchmarks, but gives them none. They are taken as new: {ids}.</source>
   <translation>O arquivo apoia as altitudes nestas RNs, mas não dá a altitude delas. São tomadas como novas: {ids}.</translation>
  </message>
  <message>
   <source>{id} has an ellipsoidal height, which is no control for leveling. It is not held.</source>
   <translation>{id} tem altitude elipsoidal, que não serve de controle para o nivelamento. Ela não é fixada.</translation>
  </message>
  <message>
   <source>These heights are neither fixed nor adjusted in the file: {ids}. Gama leaves their lines out; here they are used.</source>
   <translation>Estas altitudes não são fixas nem ajustadas no arquivo: {ids}. O Gama deixa as suas linhas de fora; aqui elas são usadas.</translation>
  </message>
  <message>
   <source>The height of {id} is observed more than once. The last is used.</source>
   <translation>A altitude de {id} é observada mais de uma vez. É usada a última.</translation>
  </message>
  <message>
   <source>The fixed benchmark {id} has two heights. The later one is used.</source>
   <translation>A RN fixa {id} tem duas altitudes. É usada a última.</translation>
  </message>
  <message>
   <source>It is not clear whether the height of {id} is fixed, and it is not held.</source>
   <translation>Não está claro se a altitude de {id} é fixa, e ela não é fixada.</translation>
  </message>
  <message>
   <source>{id} has the height 0, and is taken as new. If it is control, give it the role fixed.</source>
   <translation>{id} tem altitude 0 e é tomada como nova. Se for de controle, dê-lhe o papel fixed.</translation>
  </message>
  <message>
   <source>The run was closed on its start {start}, but ends {dh:+.5f} m from it, on {point}. It is not taken for a loop.</source>
   <translation>O caminhamento foi fechado no seu início {start}, mas termina a {dh:+.5f} m dele, em {point}. Não é tratado como circuito.</translation>
  </message>
  <message>
   <source>Both ends are called {point}, but are {dh:.3f} m apart. If they are two points, name each.</source>
   <translation>Os dois extremos se chamam {point}, mas há {dh:.3f} m de desnível entre eles. Se forem dois pontos, dê um nome a cada um.</translation>
  </message>
  <message>
   <source>The setups come out {length:.5g} m long. Check the distances, or set LENGTH_UNIT.</source>
   <translation>Os lances resultam com {length:.5g} m. Verifique as distâncias ou defina LENGTH_UNIT.</translation>
  </message>
  <message>
   <source>Setups without sight lengths: {count} of {total}. Weight by setups, not by length.</source>
   <translation>Lances sem comprimento das visadas: {count} de {total}. Pondere pelos lances, não pelo comprimento.</translation>
  </message>
  <message>
   <source>Only one side of the setup has a distance, so the line comes out too short.</source>
   <translation>Só um lado do lance tem distância, por isso a linha fica curta demais.</translation>
  </message>
  <message>
   <source>The distance “{text}” is not a number, and is left out.</source>
   <translation>A distância “{text}” não é um número e fica de fora.</translation>
  </message>
  <message>
   <source>{file}: {count} cancelled record was skipped.</source>
   <translation>{file}: {count} registro cancelado foi ignorado.</translation>
  </message>
  <message>
   <source>{file}: {count:,} cancelled records were skipped.</source>
   <translation>{file}: {count:,} registros cancelados foram ignorados.</translation>
  </message>
  <message>
   <source>{file}: {count} record under .DATA OFF is left out.</source>
   <translation>{file}: {count} registro sob .DATA OFF fica de fora.</translation>
  </message>
  <message>
   <source>{file}: {count:,} records under .DATA OFF are left out.</source>
   <translation>{file}: {count:,} registros sob .DATA OFF ficam de fora.</translation>
  </message>
  <message>
   <source>A run without a complete setup was skipped.</source>
   <translation>Um caminhamento sem nenhum lance completo foi ignorado.</translation>
  </message>
  <message>
   <source>Passed over: {reason}</source>
   <translation>Ignorado: {reason}</translation>
  </message>
  <message>
   <source>A check of the instrument was skipped.</source>
   <translation>Uma verificação do instrumento foi ignorada.</translation>
  </message>
  <message>
   <source>{file}: the intermediate sights were left out.</source>
   <translation>{file}: as visadas intermediárias ficaram de fora.</translation>
  </message>
  <message>
   <source>{file}: {count} record is not leveling, and is left out: {kinds}.</source>
   <translation>{file}: {count} registro não é de nivelamento e fica de fora: {kinds}.</translation>
  </message>
  <message>
   <source>{file}: {count:,} records are not leveling, and are left out: {kinds}.</source>
   <translation>{file}: {count} registros não são de nivelamento e ficam de fora: {kinds}.</translation>
  </message>
  <message>
   <source>{file}: {count} point is left out, because no leveling line reaches it.</source>
   <translation>{file}: {count} ponto fica de fora, porque nenhuma linha de nivelamento chega a ele.</translation>
  </message>
  <message>
   <source>{file}: {count:,} points are left out, because no leveling line reaches them.</source>
   <translation>{file}: {count:,} pontos ficam de fora, porque nenhuma linha de nivelamento chega a eles.</translation>
  </message>
  <message>
   <source>The text before the first record was skipped: “{text}”.</source>
   <translation>O texto anterior ao primeiro registro foi ignorado: “{text}”.</translation>
  </message>
  <message>
   <source>Readings that belong to no run were skipped.</source>
   <translation>Foram ignoradas leituras que não pertencem a nenhum caminhamento.</translation>
  </message>
  <message>
   <source>{file}: the sheet “{sheet}” is no level book, and is left out.</source>
   <translation>{file}: a planilha “{sheet}” não é uma caderneta de nivelamento e fica de fora.</translation>
  </message>
  <message>
   <source>{file}: {count} single or set-out reading was skipped.</source>
   <translation>{file}: {count} leitura avulsa ou de locação foi ignorada.</translation>
  </message>
  <message>
   <source>{file}: {count:,} single or set-out readings were skipped.</source>
   <translation>{file}: {count:,} leituras avulsas ou de locação foram ignoradas.</translation>
  </message>
  <message>
   <source>Intermediate sights outside any run were skipped.</source>
   <translation>Foram ignoradas visadas intermediárias que não pertencem a nenhum caminhamento.</translation>
  </message>
  <message>
   <source>This text was skipped: “{text}”.</source>
   <translation>Este texto foi ignorado: “{text}”.</translation>
  </message>
  <message>
   <source>An unfinished setup was skipped.</source>
   <translation>Um lance inacabado foi ignorado.</translation>
  </message>
  <message>
   <source>The height of {point} belongs to no reading, and is left out.</source>
   <translation>A altitude de {point} não pertence a nenhuma leitura e fica de fora.</translation>
  </message>
  <message>
   <source>The setup to {point} has all its readings but no result record, and is left out.</source>
   <translation>O lance até {point} tem todas as leituras, mas não o registro de resultado, e fica de fora.</translation>
  </message>
  <message>
   <source>This row has text where readings should be, and is left out: “{text}”.</source>
   <translation>Esta linha tem texto no lugar das leituras e fica de fora: “{text}”.</translation>
  </message>
  <message>
   <source>The run stops here without an end record.</source>
   <translation>O caminhamento termina aqui sem registro de encerramento.</translation>
  </message>
  <message>
   <source>The file ends here, before the end of the run. It may be truncated.</source>
   <translation>O arquivo termina aqui, antes do fim do caminhamento. Pode estar truncado.</translation>
  </message>
  <message>
   <source>The file ends here, in the middle of a setup. It may be truncated.</source>
   <translation>O arquivo termina aqui, no meio de um lance. Pode estar truncado.</translation>
  </message>
  <message>
   <source>The start of this run is missing. It is read from {point} on.</source>
   <translation>Falta o início deste caminhamento. Ele é lido a partir de {point}.</translation>
  </message>
  <message>
   <source>The file ends on {point}, which looks like a turning point. It may be truncated.</source>
   <translation>O arquivo termina em {point}, que parece um ponto de mudança. Pode estar truncado.</translation>
  </message>
  <message>
   <source>The readings give {first:+.4f} m and {second:+.4f} m, {mm:.1f} mm apart. Their mean is used.</source>
   <translation>As leituras dão {first:+.4f} m e {second:+.4f} m, com {mm:.1f} mm de diferença. É usada a média.</translation>
  </message>
  <message>
   <source>This setup lacks one of its readings, so nothing checks it.</source>
   <translation>Falta a este lance uma das suas leituras, então nada o verifica.</translation>
  </message>
  <message>
   <source>The setup was read at two instrument heights, and this sight only once. It is taken to be from the first.</source>
   <translation>O lance foi lido com duas alturas do instrumento, e esta visada só uma vez. Ela é atribuída à primeira.</translation>
  </message>
  <message>
   <source>The reading is {mm:.1f} mm from the middle of its upper and lower wires.</source>
   <translation>A leitura está a {mm:.1f} mm da média dos fios superior e inferior.</translation>
  </message>
  <message>
   <source>The book does not state its unit, and by their size the readings are taken in {unit}.</source>
   <translation>A caderneta não informa a unidade e, pelo seu tamanho, as leituras são tomadas em {unit}.</translation>
  </message>
  <message>
   <source>The readings are taken in {unit}, because a title says “{title}”.</source>
   <translation>As leituras são tomadas em {unit}, porque um título diz “{title}”.</translation>
  </message>
  <message>
   <source>Set HEIGHT_UNIT to confirm or change this.</source>
   <translation>Defina HEIGHT_UNIT para confirmar ou mudar isso.</translation>
  </message>
  <message>
   <source>Set LENGTH_UNIT to confirm or change this.</source>
   <translation>Defina LENGTH_UNIT para confirmar ou mudar isso.</translation>
  </message>
  <message>
   <source>The lengths are large for km, and are taken in {unit}.</source>
   <translation>Os comprimentos são grandes para km e são tomados em {unit}.</translation>
  </message>
  <message>
   <source>The lines have small whole numbers for lengths, which are taken as counts of setups.</source>
   <translation>As linhas têm números inteiros pequenos como comprimento, que são tomados como números de lances.</translation>
  </message>
  <message>
   <source>The lines have small whole numbers for lengths, which could be counts of setups.</source>
   <translation>As linhas têm números inteiros pequenos como comprimento, que podem ser números de lances.</translation>
  </message>
  <message>
   <source>The lengths are taken in the unit of the heights, but are small enough to be km.</source>
   <translation>Os comprimentos são tomados na unidade das altitudes, mas são pequenos o bastante para estar em km.</translation>
  </message>
  <message>
   <source>The fifth value of the first row is 1, which is taken to mean feet.</source>
   <translation>O quinto valor do primeiro registro é 1, o que é entendido como pés.</translation>
  </message>
  <message>
   <source>The file does not state its unit, and metres are taken.</source>
   <translation>O arquivo não informa a unidade, e são tomados metros.</translation>
  </message>
  <message>
   <source>The file does not say which foot it means, and the US survey foot is taken.</source>
   <translation>O arquivo não diz de que pé se trata, e é tomado o pé topográfico dos EUA.</translation>
  </message>
  <message>
   <source>No line reaches the control benchmark {id}.</source>
   <translation>Nenhuma linha chega à RN de controle {id}.</translation>
  </message>
  <message>
   <source>The record “{name}” is not known, and is left out.</source>
   <translation>O registro “{name}” não é conhecido e fica de fora.</translation>
  </message>
  <message>
   <source>The attribute “{name}” is not known, and is left out.</source>
   <translation>O atributo “{name}” não é conhecido e fica de fora.</translation>
  </message>
  <message>
   <source>The included file {name} is not read. Paste its records here, or import it too.</source>
   <translation>O arquivo incluído {name} não é lido. Cole aqui os seus registros, ou importe-o também.</translation>
  </message>
  <message>
   <source>The option .{name} is not applied. Check the ids and the weights.</source>
   <translation>A opção .{name} não é aplicada. Confira os identificadores e os pesos.</translation>
  </message>
  <message>
   <source>The point has no reading, but a number under “{column}”, which is not used.</source>
   <translation>O ponto não tem leitura, mas tem um número em “{column}”, que não é usada.</translation>
  </message>
  <message>
   <source>The column “{column}” may hold readings, and is not used.</source>
   <translation>A coluna “{column}” pode conter leituras e não é usada.</translation>
  </message>
  <message>
   <source>HEIGHT_UNIT and LENGTH_UNIT are not used: Gama files are in m and km.</source>
   <translation>HEIGHT_UNIT e LENGTH_UNIT não são usados: os arquivos do Gama estão em m e km.</translation>
  </message>
  <message>
   <source>The control has standard deviations, but the file has none for the lines. The heights depend on SIGMA0: set it to the precision of the leveling.</source>
   <translation>O controle tem desvios-padrão, mas o arquivo não os tem para as linhas. As altitudes dependem de SIGMA0: defina-o com a precisão do nivelamento.</translation>
  </message>
  <message>
   <source>The file says that these measurements share errors (correlations). They are taken as independent, so the heights will differ from Gama's.</source>
   <translation>O arquivo diz que estas medições têm erros em comum (correlações). Elas são tomadas como independentes; por isso as altitudes diferirão das do Gama.</translation>
  </message>
  <message>
   <source>A line cannot be held fixed. It is weighted like the others.</source>
   <translation>Uma linha não pode ser mantida fixa. Ela é ponderada como as outras.</translation>
  </message>
  <message>
   <source>Lines without a length: {count} of {total}. Give them one, or choose equal weights.</source>
   <translation>Linhas sem comprimento: {count} de {total}. Informe-o ou escolha pesos iguais.</translation>
  </message>
  <message>
   <source>Lines without a standard deviation: {count} of {total}. They take the precision in SIGMA0.</source>
   <translation>Linhas sem desvio-padrão: {count} de {total}. Elas recebem a precisão de SIGMA0.</translation>
  </message>
  <message>
   <source>{file}: lines with no standard deviation ({count:,}) take {sigma:.3g} mm per √km from {project}.</source>
   <translation>{file}: as linhas sem desvio-padrão ({count:,}) recebem {sigma:.3g} mm por √km de {project}.</translation>
  </message>
  <message>
   <source>{file}: lines with no standard deviation ({count:,}) take {sigma:.3g} mm per √setup from {project}.</source>
   <translation>{file}: as linhas sem desvio-padrão ({count:,}) recebem {sigma:.3g} mm por √lance de {project}.</translation>
  </message>
  <message>
   <source>{file}: the project files beside it differ in their settings, and none is used: {projects}.</source>
   <translation>{file}: os arquivos de projeto da sua pasta têm configurações diferentes, e nenhum é usado: {projects}.</translation>
  </message>
  <message>
   <source>Give the right one the name of the data file.</source>
   <translation>Dê ao projeto correto o nome do arquivo de dados.</translation>
  </message>
  <message>
   <source>The known height of {id} is taken as {value:.10g} m, though the readings are in millimetres.</source>
   <translation>A altitude conhecida de {id} é tomada como {value:.10g} m, embora as leituras estejam em milímetros.</translation>
  </message>
  <message>
   <source>If you mean {metres:.10g} m, type that. If not, give the control as a table with the field height_m.</source>
   <translation>Se quis dizer {metres:.10g} m, digite isso. Se não, dê o controle em uma tabela com o campo height_m.</translation>
  </message>
  <message>
   <source>Some inputs are in feet and some are not. All are converted, and heights with no stated unit are taken in metres.</source>
   <translation>Algumas entradas estão em pés e outras não. Todas são convertidas, e as altitudes sem unidade declarada são lidas em metros.</translation>
  </message>
  <message>
   <source>Only some of the inputs state their precision. The other lines are taken to be good to 1 mm per √km or √setup.</source>
   <translation>Só algumas entradas informam sua precisão. Para as outras linhas adota-se 1 mm por √km ou √lance.</translation>
  </message>
  <message>
   <source>Set SIGMA0 to the precision of those other lines.</source>
   <translation>Informe em SIGMA0 a precisão dessas outras linhas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/monitoring.py</name>
  <message>
   <source>No benchmark moved by more than the errors of measurement explain.</source>
   <translation>Nenhuma RN se deslocou mais do que os erros de medição explicam.</translation>
  </message>
  <message>
   <source>The movements are in the field move_mm of the benchmarks, and each epoch's in the series.</source>
   <translation>Os deslocamentos estão no campo move_mm das RNs, e os de cada época, na série.</translation>
  </message>
  <message>
   <source>{count} benchmark moved: {largest}.</source>
   <translation>{count} RN se deslocou: {largest}.</translation>
  </message>
  <message>
   <source>{count:,} benchmarks moved, most of all {largest}.</source>
   <translation>{count:,} RNs se deslocaram, sobretudo {largest}.</translation>
  </message>
  <message>
   <source>The largest movement is that of {largest}. None is tested.</source>
   <translation>O maior deslocamento é o de {largest}. Nenhum é testado.</translation>
  </message>
  <message>
   <source>{count} alarm is raised.</source>
   <translation>Há {count} alarme.</translation>
  </message>
  <message>
   <source>{count:,} alarms are raised.</source>
   <translation>Há {count:,} alarmes.</translation>
  </message>
  <message>
   <source>(In {layer}.)</source>
   <translation>(Em {layer}.)</translation>
  </message>
  <message>
   <source>{layer}: {count:,} values in {unit}, and {empty:,} empty cells. Fields: {fields}.</source>
   <translation>{layer}: {count:,} valores em {unit} e {empty:,} células vazias. Campos: {fields}.</translation>
  </message>
  <message>
   <source>its value in epoch {epoch} conflicts with that in {file}, {place}. Keep one of them.</source>
   <translation>seu valor na época {epoch} conflita com o de {file}, {place}. Mantenha um deles.</translation>
  </message>
  <message>
   <source>it has no σ, though other values have one. Fill it in, or set HEIGHT_SIGMA.</source>
   <translation>não tem σ, embora outros valores tenham. Preencha-o ou defina HEIGHT_SIGMA.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit and is taken as millimetres, but a largest value of {value:g} looks like metres. Set HEIGHT_UNIT.</source>
   <translation>{layer}: o campo “{field}” não indica unidade e é tomado em milímetros, mas um valor máximo de {value:g} parece estar em metros. Defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” may be an epoch, and is not used. Name it like the others, with a date such as 2024-03-31, or remove it.</source>
   <translation>{layer}: o campo “{field}” pode ser uma época e não é usado. Nomeie-o como os outros, com uma data como 2024-03-31, ou remova-o.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” may hold the movements since the start, and is not used. Choose the field that does as VALUE_FIELD.</source>
   <translation>{layer}: o campo “{field}” pode conter os movimentos desde o início, e não é usado. Escolha como VALUE_FIELD o campo que os contém.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is taken as an epoch, but is not headed like the others. If it holds something else, choose one of those as VALUE_FIELD.</source>
   <translation>{layer}: o campo “{field}” é tomado como uma época, mas seu cabeçalho difere dos outros. Se contém outra coisa, escolha um daqueles como VALUE_FIELD.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit and is taken in {unit}, but the table says “{text}”. Put the unit in the heading.</source>
   <translation>{layer}: o campo “{field}” não declara unidade e é lido em {unit}, mas a tabela diz “{text}”. Ponha a unidade no cabeçalho.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” holds settlements, but as VALUES is set, the points rise. Check VALUES.</source>
   <translation>{layer}: o campo “{field}” contém recalques, mas com VALUES assim os pontos sobem. Confira VALUES.</translation>
  </message>
  <message>
   <source>{layer} gives no benchmark a role, so there is no reference, and the values are taken as they are.</source>
   <translation>{layer} não dá função a nenhuma referência de nível; por isso não há ponto de referência, e os valores são tomados como estão.</translation>
  </message>
  <message>
   <source>Give the table a field role, with the word reference for each one.</source>
   <translation>Dê à tabela um campo role, com a palavra reference para cada um.</translation>
  </message>
  <message>
   <source>The values have no σ, so no movement can be told from an error of measurement.</source>
   <translation>Os valores não têm σ, portanto nenhum deslocamento se distingue de um erro de medição.</translation>
  </message>
  <message>
   <source>To test the movements, set HEIGHT_SIGMA, or give the table a field sigma_mm.</source>
   <translation>Para testar os deslocamentos, defina HEIGHT_SIGMA ou dê à tabela um campo sigma_mm.</translation>
  </message>
  <message>
   <source>These do not begin at 0, so they are measured from a start that the table lacks: {ids}. It is added as an epoch, and has no part in the rates.</source>
   <translation>Estas não começam em 0, portanto são medidas a partir de um início que falta na tabela: {ids}. Ele é acrescentado como época e não entra nas velocidades.</translation>
  </message>
  <message>
   <source>Left out of epoch {epoch}: {blunder}</source>
   <translation>Deixado fora da época {epoch}: {blunder}</translation>
  </message>
  <message>
   <source>Check the rows with blunders against the field book, and mend them or level them again.</source>
   <translation>Confira com a caderneta as linhas com erros grosseiros, e corrija-as ou nivele-as de novo.</translation>
  </message>
  <message>
   <source>A blunder that cannot be located may pass for a movement, or hide one, at {ids}.</source>
   <translation>Um erro grosseiro que não se localiza pode passar por deslocamento, ou esconder um, em {ids}.</translation>
  </message>
  <message>
   <source>Check before use: a blunder cannot be told from a movement.</source>
   <translation>Confira antes de usar: não se distingue um erro grosseiro de um deslocamento.</translation>
  </message>
  <message>
   <source>These epochs have no loop and no second run, so a blunder in them cannot show: {epochs}.</source>
   <translation>Estas épocas não têm circuito nem segundo caminhamento, e um erro grosseiro nelas não aparece: {epochs}.</translation>
  </message>
  <message>
   <source>Close every line in a loop, or level it both ways.</source>
   <translation>Feche cada linha em um circuito, ou nivele-a na ida e na volta.</translation>
  </message>
  <message>
   <source>These movements rest on a line that nothing checks, so they could be blunders: {ids}.</source>
   <translation>Estes deslocamentos dependem de uma linha que nada verifica, e podem ser erros grosseiros: {ids}.</translation>
  </message>
  <message>
   <source>These benchmarks are reached only by a line that nothing checks: {ids}.</source>
   <translation>Só se chega a estas RNs por uma linha que nada verifica: {ids}.</translation>
  </message>
  <message>
   <source>Nothing shows how precise the leveling is, so the tests take {precision} on trust.</source>
   <translation>Nada mostra a precisão do nivelamento, e os testes admitem {precision} sem prova.</translation>
  </message>
  <message>
   <source>Set SIGMA0.</source>
   <translation>Informe SIGMA0.</translation>
  </message>
  <message>
   <source>The lines agree far worse than the σ given, so the tests use what they show: {precision}.</source>
   <translation>As linhas concordam muito pior que o σ informado, e os testes usam o que elas mostram: {precision}.</translation>
  </message>
  <message>
   <source>Check SIGMA0, or the sigma field.</source>
   <translation>Confira SIGMA0, ou o campo de sigma.</translation>
  </message>
  <message>
   <source>In these epochs the lines disagree more than their precision allows: {epochs}.</source>
   <translation>Nestas épocas as linhas discordam mais do que a sua precisão permite: {epochs}.</translation>
  </message>
  <message>
   <source>Run Detect outliers on those epochs, for a small blunder can pass for a movement.</source>
   <translation>Execute Detectar outliers nessas épocas, pois um erro grosseiro pequeno pode passar por deslocamento.</translation>
  </message>
  <message>
   <source>The precision is estimated from very few checks, so only large blunders and movements show.</source>
   <translation>A precisão é estimada com muito poucas verificações, e só aparecem erros grosseiros e deslocamentos grandes.</translation>
  </message>
  <message>
   <source>The loops close worse than the runs agree, so the precision is taken from the loops.</source>
   <translation>Os circuitos fecham pior do que a ida e a volta concordam, e a precisão é tirada dos circuitos.</translation>
  </message>
  <message>
   <source>The epochs differ in precision: from {best} in epoch {one} to {worst} in epoch {other}.</source>
   <translation>As épocas diferem em precisão: de {best} na época {one} a {worst} na época {other}.</translation>
  </message>
  <message>
   <source>Look for a blunder in epoch {other}.</source>
   <translation>Procure um erro grosseiro na época {other}.</translation>
  </message>
  <message>
   <source>Each is weighted by its own.</source>
   <translation>Cada uma é ponderada pela sua.</translation>
  </message>
  <message>
   <source>The references that are held disagree more than their precision allows, most of all {id}.</source>
   <translation>As referências mantidas discordam mais do que a sua precisão permite, sobretudo {id}.</translation>
  </message>
  <message>
   <source>If the marks themselves wander a little between epochs, set MARK_SIGMA.</source>
   <translation>Se os próprios marcos oscilam um pouco entre as épocas, informe MARK_SIGMA.</translation>
  </message>
  <message>
   <source>Set METHOD to best subset, which lets it go.</source>
   <translation>Escolha em METHOD o melhor subconjunto, que a libera.</translation>
  </message>
  <message>
   <source>A reference that moved is held, so the movements are distorted.</source>
   <translation>Uma referência que se deslocou está mantida, e os deslocamentos ficam distorcidos.</translation>
  </message>
  <message>
   <source>The data cannot tell which references stood still: {held}; or else {rivals}. The movements given take the first of these as stable.</source>
   <translation>Os dados não dizem quais referências ficaram paradas: {held}; ou então {rivals}. Os deslocamentos dados tomam a primeira opção como estável.</translation>
  </message>
  <message>
   <source>If the ground can only sink or only rise, set DIRECTION. Else make references of just the benchmarks that you trust, or level to one more.</source>
   <translation>Se o terreno só pode descer ou só pode subir, informe DIRECTION. Senão, faça referências apenas das RNs em que confia, ou nivele até mais uma.</translation>
  </message>
  <message>
   <source>Check before use: it is ambiguous which references moved.</source>
   <translation>Confira antes de usar: é ambíguo quais referências se deslocaram.</translation>
  </message>
  <message>
   <source>No stable reference ties these benchmarks to their other epochs: {ids} (epochs: {epochs}). There, only the differential movements along the sections are known.</source>
   <translation>Nenhuma referência estável liga estas RNs às suas outras épocas: {ids} (épocas: {epochs}). Ali, só se conhecem os deslocamentos diferenciais das seções.</translation>
  </message>
  <message>
   <source>Level to a reference in every part of every epoch.</source>
   <translation>Nivele até uma referência em cada parte de cada época.</translation>
  </message>
  <message>
   <source>Check before use: with no stable reference, the movements are only differential.</source>
   <translation>Confira antes de usar: sem referência estável, os deslocamentos são apenas diferenciais.</translation>
  </message>
  <message>
   <source>{ids} is assumed stable, for no other stable reference checks it (epochs: {epochs}).</source>
   <translation>{ids} é suposta estável, pois nenhuma outra referência estável a verifica (épocas: {epochs}).</translation>
  </message>
  <message>
   <source>{ids} are assumed stable, for no other stable reference checks them (epochs: {epochs}).</source>
   <translation>{ids} são supostas estáveis, pois nenhuma outra referência estável as verifica (épocas: {epochs}).</translation>
  </message>
  <message>
   <source>Level to at least three references, so that they check each other.</source>
   <translation>Nivele até pelo menos três referências, para que umas verifiquem as outras.</translation>
  </message>
  <message>
   <source>If such a reference moved, all that is measured from it is off by as much.</source>
   <translation>Se uma referência assim se deslocou, tudo o que se mede a partir dela erra outro tanto.</translation>
  </message>
  <message>
   <source>No reference was given, so every benchmark was a candidate for being stable.</source>
   <translation>Nenhuma referência foi dada, e toda RN foi candidata a estável.</translation>
  </message>
  <message>
   <source>No reference was given, so the values are taken as they are, in their own datum.</source>
   <translation>Nenhuma referência foi dada, portanto os valores são tomados como estão, no seu próprio datum.</translation>
  </message>
  <message>
   <source>With no σ the references cannot be tested, so all are held: {ids}.</source>
   <translation>Sem σ as referências não podem ser testadas, portanto todas são mantidas: {ids}.</translation>
  </message>
  <message>
   <source>No reference has a given height, so the heights are relative. The movements are not affected.</source>
   <translation>Nenhuma referência tem altitude dada, e as altitudes são relativas. Os deslocamentos não mudam por isso.</translation>
  </message>
  <message>
   <source>There are too many references to search them all. A scattered sample was searched, and the rest ({count:,}) were measured from its stable ones.</source>
   <translation>Há referências demais para examinar todas. Examinou-se uma amostra dispersa, e as demais ({count:,}) foram medidas a partir das estáveis da amostra.</translation>
  </message>
  <message>
   <source>References that moved, and were let go: {ids}.</source>
   <translation>Referências que se deslocaram, e foram liberadas: {ids}.</translation>
  </message>
  <message>
   <source>{released:,} of {total:,} candidates moved. Where so many move, no test can tell that from the others moving the opposite way.</source>
   <translation>{released:,} de {total:,} candidatas se deslocaram. Quando tantas se deslocam, nenhum teste distingue isso de as outras irem no sentido oposto.</translation>
  </message>
  <message>
   <source>If you know which way the ground moves, set DIRECTION, with best subset as METHOD.</source>
   <translation>Se sabe em que sentido o terreno se move, informe DIRECTION, com o melhor subconjunto em METHOD.</translation>
  </message>
  <message>
   <source>Alarm on {ids}.</source>
   <translation>Alarme em {ids}.</translation>
  </message>
  <message>
   <source>These alarms are raised on size alone, for errors of measurement could explain the movement (it is not significant): {ids}.</source>
   <translation>Estes alarmes se devem só ao tamanho, pois os erros de medição poderiam explicar o deslocamento (ele não é significativo): {ids}.</translation>
  </message>
  <message>
   <source>Level again, to confirm or clear the alarms that are not significant.</source>
   <translation>Nivele de novo, para confirmar ou descartar os alarmes que não são significativos.</translation>
  </message>
  <message>
   <source>The leveling is too coarse to detect a movement of {alarm:g} mm reliably at {ids}.</source>
   <translation>O nivelamento não é preciso o bastante para detectar com segurança um deslocamento de {alarm:g} mm em {ids}.</translation>
  </message>
  <message>
   <source>ALARM_RATE cannot be applied, because the epochs have no dates.</source>
   <translation>Não se pode aplicar ALARM_RATE, pois as épocas não têm datas.</translation>
  </message>
  <message>
   <source>Give the lines a date field, or set DATE_FIELD.</source>
   <translation>Dê às linhas um campo de data, ou informe DATE_FIELD.</translation>
  </message>
  <message>
   <source>Moved: {ids}.</source>
   <translation>Deslocaram-se: {ids}.</translation>
  </message>
  <message>
   <source>These movements are barely significant: {ids}. Chance alone gives such a movement to {percent:g} in 100 benchmarks that stood still.</source>
   <translation>Estes deslocamentos mal são significativos: {ids}. O acaso dá um deslocamento assim a {percent:g} em cada 100 RNs que ficaram paradas.</translation>
  </message>
  <message>
   <source>These moved in between, though not from their first epoch to their last: {ids}.</source>
   <translation>Estas se deslocaram no intervalo, embora não da sua primeira época à última: {ids}.</translation>
  </message>
  <message>
   <source>Levelled in only one epoch, and so not compared: {ids}.</source>
   <translation>Niveladas em uma só época, e por isso não comparadas: {ids}.</translation>
  </message>
  <message>
   <source>Added later, and measured from their own first epoch: {ids}.</source>
   <translation>Incluídas depois, e medidas desde a sua própria primeira época: {ids}.</translation>
  </message>
  <message>
   <source>Missing from the last epoch, so their movement ends earlier: {ids}.</source>
   <translation>Faltam na última época, e o seu deslocamento termina antes: {ids}.</translation>
  </message>
  <message>
   <source>{id} jumps {size} mm in epoch {epoch}, and its neighbours do not. That looks like a replaced, damaged or mistaken mark.</source>
   <translation>{id} salta {size} mm na época {epoch}, e as vizinhas não. Parece um marco substituído, danificado ou confundido.</translation>
  </message>
  <message>
   <source>Check the marks that jump. Give a replaced mark a new id from that epoch on.</source>
   <translation>Confira os marcos que saltam. Dê a um marco substituído um novo identificador a partir daquela época.</translation>
  </message>
  <message>
   <source>It now has the height that {id} had.</source>
   <translation>Tem agora a altitude que {id} tinha.</translation>
  </message>
  <message>
   <source>{new} appears in epoch {epoch} beside the neighbours of {old}, which is gone, and within {size} mm of its height. It may be the same mark, renamed.</source>
   <translation>{new} surge na época {epoch} junto às vizinhas de {old}, que sumiu, e a {size} mm da sua altitude. Pode ser o mesmo marco, com outro nome.</translation>
  </message>
  <message>
   <source>If a mark was renamed, give it one id in all the epochs.</source>
   <translation>Se um marco mudou de nome, dê-lhe um só identificador em todas as épocas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/network.py</name>
  <message>
   <source>Check before use</source>
   <translation>Confira antes de usar</translation>
  </message>
  <message>
   <source>Do not use these heights</source>
   <translation>Não use estas altitudes</translation>
  </message>
  <message>
   <source>Check before use: {count} doubt is open.</source>
   <translation>Confira antes de usar: há {count} dúvida em aberto.</translation>
  </message>
  <message>
   <source>Check before use: {count:,} doubts are open.</source>
   <translation>Confira antes de usar: há {count} dúvidas em aberto.</translation>
  </message>
  <message>
   <source>See {place}.</source>
   <translation>Veja {place}.</translation>
  </message>
  <message>
   <source>See {place}, and {others:,} more.</source>
   <translation>Veja {place}, e mais {others:,}.</translation>
  </message>
  <message>
   <source>Misclosure {size} {unit}, allowed {allowed} {unit}: {result}.</source>
   <translation>Erro de fechamento de {size} {unit}, admissível {allowed} {unit}: {result}.</translation>
  </message>
  <message>
   <source>Misclosure {size} {unit}, allowed {allowed} {unit}: {result} (the worst of {count:,} closures).</source>
   <translation>Erro de fechamento de {size} {unit}, admissível {allowed} {unit}: {result} (o pior de {count:,} fechamentos).</translation>
  </message>
  <message>
   <source>The limits on the sights are not judged, for this step does not know the readings.</source>
   <translation>Os limites das visadas não são avaliados, pois esta etapa não conhece as leituras.</translation>
  </message>
  <message>
   <source>{count} setup lacks the length of a sight, so the limits on the sights are not judged there.</source>
   <translation>Em {count} lance falta o comprimento de uma visada; por isso os limites das visadas não são avaliados ali.</translation>
  </message>
  <message>
   <source>{count:,} setups lack the length of a sight, so the limits on the sights are not judged there.</source>
   <translation>Em {count:,} lances falta o comprimento de uma visada; por isso os limites das visadas não são avaliados ali.</translation>
  </message>
  <message>
   <source>The class has no limit for loops and traverses, so {count} is not judged.</source>
   <translation>A classe não tem limite para circuitos e poligonais; por isso {count} não é avaliado.</translation>
  </message>
  <message>
   <source>The class has no limit for loops and traverses, so {count:,} are not judged.</source>
   <translation>A classe não tem limite para circuitos e poligonais; por isso {count:,} não são avaliados.</translation>
  </message>
  <message>
   <source>A sight is {metres:.1f} m long, where {limit:g} m is allowed.</source>
   <translation>Uma visada tem {metres:.1f} m, e o admissível é {limit:g} m.</translation>
  </message>
  <message>
   <source>{verdict}: a sight is longer than allowed.</source>
   <translation>{verdict}: uma visada é mais longa do que o admissível.</translation>
  </message>
  <message>
   <source>The backsight less the foresight is {metres:+.1f} m in length, where {limit:g} m is allowed.</source>
   <translation>A distância de ré menos a de vante dá {metres:+.1f} m, e o admissível é {limit:g} m.</translation>
  </message>
  <message>
   <source>{verdict}: the sights are out of balance.</source>
   <translation>{verdict}: as visadas estão desequilibradas.</translation>
  </message>
  <message>
   <source>From {start} to {end}, the backsights less the foresights come to {metres:+.1f} m in length, where {limit:g} m is allowed.</source>
   <translation>De {start} a {end}, as distâncias de ré menos as de vante somam {metres:+.1f} m, e o admissível é {limit:g} m.</translation>
  </message>
  <message>
   <source>{count} point on the way has an uncertain height, and is marked so: {ids}.</source>
   <translation>{count} ponto do percurso tem altitude incerta, e está marcado assim: {ids}.</translation>
  </message>
  <message>
   <source>{count:,} points on the way have uncertain heights, and are marked so. They are booked as {ids}.</source>
   <translation>{count:,} pontos do percurso têm altitudes incertas, e estão marcados assim. Foram anotados como {ids}.</translation>
  </message>
  <message>
   <source>No control reaches the run of {ids}, so that point gets no height.</source>
   <translation>Nenhum controle alcança o caminhamento de {ids}; por isso esse ponto fica sem altitude.</translation>
  </message>
  <message>
   <source>No control reaches the runs of {ids}, so those points get no heights.</source>
   <translation>Nenhum controle alcança os caminhamentos de {ids}; por isso esses pontos ficam sem altitude.</translation>
  </message>
  <message>
   <source>{ids} differs from its earlier height by {size} mm. It may have moved.</source>
   <translation>{ids} difere em {size} mm de sua altitude anterior. Pode ter se movido.</translation>
  </message>
  <message>
   <source>{count:,} benchmarks differ from their earlier heights, by up to {size} mm, and may have moved: {ids}.</source>
   <translation>{count:,} referências diferem em até {size} mm de suas altitudes anteriores, e podem ter se movido: {ids}.</translation>
  </message>
  <message>
   <source>Misclosure {size} {unit}, not judged against a limit.</source>
   <translation>Erro de fechamento de {size} {unit}, não avaliado contra um limite.</translation>
  </message>
  <message>
   <source>pass</source>
   <translation>passou</translation>
  </message>
  <message>
   <source>fail</source>
   <translation>reprovado</translation>
  </message>
  <message>
   <source>The network is free, so its heights are only relative.</source>
   <translation>A rede é livre; portanto suas altitudes são apenas relativas.</translation>
  </message>
  <message>
   <source>Part of the network is free, and its heights are only relative.</source>
   <translation>Parte da rede é livre, e suas altitudes são apenas relativas.</translation>
  </message>
  <message>
   <source>The heights rest on {control}, from {file}.</source>
   <translation>As altitudes se apoiam em {control}, de {file}.</translation>
  </message>
  <message>
   <source>{count:,} more of the kind “{code}” are in the findings table.</source>
   <translation>Há mais {count:,} do tipo “{code}” na tabela de constatações.</translation>
  </message>
  <message>
   <source>The network is adjusted, and is as precise as expected (it passes the global test).</source>
   <translation>A rede foi ajustada e tem a precisão esperada (passou no teste global).</translation>
  </message>
  <message>
   <source>The heights are ready to use, with the precisions shown.</source>
   <translation>As altitudes estão prontas para uso, com as precisões indicadas.</translation>
  </message>
  <message>
   <source>The network is adjusted, and no blunder affects the heights.</source>
   <translation>A rede está ajustada, e nenhum erro grosseiro afeta as altitudes.</translation>
  </message>
  <message>
   <source>The heights are ready to use.</source>
   <translation>As altitudes estão prontas para uso.</translation>
  </message>
  <message>
   <source>With the MRA weights no residual exceeds {mra:.2f} mm, the least that this network allows.</source>
   <translation>Com os pesos MRA, nenhum resíduo excede {mra:.2f} mm, o mínimo que esta rede permite.</translation>
  </message>
  <message>
   <source>To use these weights in Adjust by norm, choose mra_sigma as the sigma field.</source>
   <translation>Para usar estes pesos em “Ajustar por norma”, escolha mra_sigma como campo de sigma.</translation>
  </message>
  <message>
   <source>The one closure is within the tolerance.</source>
   <translation>O único fechamento está dentro da tolerância.</translation>
  </message>
  <message>
   <source>All {count:,} closures are within the tolerance.</source>
   <translation>Todos os fechamentos ({count}) estão dentro da tolerância.</translation>
  </message>
  <message>
   <source>Go on to Detect outliers, or to Adjust by norm.</source>
   <translation>Prossiga com “Detectar outliers” ou “Ajustar por norma”.</translation>
  </message>
  <message>
   <source>No outlier was found.</source>
   <translation>Nenhum outlier foi encontrado.</translation>
  </message>
  <message>
   <source>Go on to Adjust by norm.</source>
   <translation>Prossiga com “Ajustar por norma”.</translation>
  </message>
  <message>
   <source>No blunder was found: what was rejected moves no height by much.</source>
   <translation>Nenhum erro grosseiro foi encontrado: o que foi rejeitado pouco altera as altitudes.</translation>
  </message>
  <message>
   <source>The lengths look like metres taken as kilometres: a typical line is {length:g} km long. If they are metres, set LENGTH_UNIT.</source>
   <translation>Os comprimentos parecem metros lidos como quilômetros: uma linha típica tem {length:g} km. Se forem metros, defina LENGTH_UNIT.</translation>
  </message>
  <message>
   <source>The length of {lines}, {length:g} km, looks like metres taken as kilometres.</source>
   <translation>O comprimento de {lines}, {length:g} km, parece estar em metros lidos como quilômetros.</translation>
  </message>
  <message>
   <source>The rise of {rise:g} m in {line} is more than is possible over its length. Check the units of the height differences and the lengths.</source>
   <translation>O desnível de {rise:g} m em {line} é maior do que o possível nesse comprimento. Confira as unidades dos desníveis e dos comprimentos.</translation>
  </message>
  <message>
   <source>In all, {count:,} lines rise too steeply.</source>
   <translation>Ao todo, {count} linhas são íngremes demais.</translation>
  </message>
  <message>
   <source>Duplicated row: {lines} repeats {other} exactly, so that one observation may count twice.</source>
   <translation>Registro duplicado: {lines} repete exatamente {other}, de modo que uma observação pode contar duas vezes.</translation>
  </message>
  <message>
   <source>{lines} equals {other}, as runs that agree this well do by chance.</source>
   <translation>{lines} é igual a {other}, como acontece por acaso em caminhamentos que concordam tão bem.</translation>
  </message>
  <message>
   <source>The ids {ids} differ only in letter case, and are taken as different benchmarks. If they are one, spell them alike.</source>
   <translation>Os ids {ids} diferem só em maiúsculas e minúsculas, e são tomados como referências diferentes. Se forem uma só, escreva-os do mesmo modo.</translation>
  </message>
  <message>
   <source>The id {id} occurs in only one line and resembles {others}. Is it mistyped?</source>
   <translation>O id {id} ocorre em uma só linha e se parece com {others}. Foi digitado errado?</translation>
  </message>
  <message>
   <source>No line reaches the control benchmark {id}, but the lines have {other}, which is taken as a new point. If they are one, spell them alike.</source>
   <translation>Nenhuma linha chega à RN de controle {id}, mas as linhas têm {other}, que é tomado como um ponto novo. Se forem o mesmo, escreva-os da mesma forma.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like the height of the target. It changes from line to line, and is not used. Allow for it in the height differences; or rename the field if that is done.</source>
   <translation>{layer}: o campo “{field}” parece ser a altura do alvo. Ela muda de uma linha para outra e não é usada. Leve-a em conta nos desníveis; ou renomeie o campo, se isso já foi feito.</translation>
  </message>
  <message>
   <source>The sign of {lines} looks reversed: it agrees with {others} in size, but not in direction.</source>
   <translation>O sinal de {lines} parece invertido: concorda com {others} no valor, mas não no sentido.</translation>
  </message>
  <message>
   <source>The sign of {lines} or of {others} looks reversed: they agree in size, but not in direction.</source>
   <translation>O sinal de {lines} ou de {others} parece invertido: concordam no valor, mas não no sentido.</translation>
  </message>
  <message>
   <source>The sign of {lines} looks reversed: with the opposite sign, every loop through it would close.</source>
   <translation>O sinal de {lines} parece invertido: com o sinal oposto, todos os circuitos que passam por ali fechariam.</translation>
  </message>
  <message>
   <source>The length of {lines} is {length:g} km, but its geometry measures {drawn:.3f} km.</source>
   <translation>O comprimento de {lines} é {length:g} km, mas a geometria mede {drawn:.3f} km.</translation>
  </message>
  <message>
   <source>The lengths of {count:,} lines disagree with their geometry, typically by a factor of {factor:.3g}. Check the length unit (metres or km) and the layer's CRS.</source>
   <translation>Os comprimentos de {count} linhas discordam da geometria, em geral por um fator de {factor:.3g}. Confira a unidade de comprimento (metros ou km) e o SRC da camada.</translation>
  </message>
  <message>
   <source>{reason}</source>
   <translation>{reason}</translation>
  </message>
  <message>
   <source>Nothing could be checked: no row can be used.</source>
   <translation>Nada pôde ser verificado: nenhum registro é utilizável.</translation>
  </message>
  <message>
   <source>Rows with errors are left out here, and stop the other algorithms.</source>
   <translation>Os registros com erro ficam de fora aqui, e interrompem os outros algoritmos.</translation>
  </message>
  <message>
   <source>Mend the rows with errors.</source>
   <translation>Corrija os registros com erro.</translation>
  </message>
  <message>
   <source>The loop {path} misses by {miss:.2f} mm, where {allowed:.2f} mm is allowed.</source>
   <translation>O circuito {path} tem erro de {miss:.2f} mm, e o admissível é {allowed:.2f} mm.</translation>
  </message>
  <message>
   <source>Check the rows of each failed closure against the field book. If they show no slip, level it again.</source>
   <translation>Confira com a caderneta os registros de cada fechamento reprovado. Se não houver engano, nivele-o de novo.</translation>
  </message>
  <message>
   <source>{verdict}: {failed}</source>
   <translation>{verdict}: {failed}</translation>
  </message>
  <message>
   <source>The traverse {path} misses by {miss:.2f} mm, where {allowed:.2f} mm is allowed.</source>
   <translation>A poligonal {path} tem erro de {miss:.2f} mm, e o admissível é {allowed:.2f} mm.</translation>
  </message>
  <message>
   <source>The runs between {start} and {end} differ by {miss:.2f} mm, where {allowed:.2f} mm is allowed.</source>
   <translation>Os caminhamentos entre {start} e {end} diferem em {miss:.2f} mm, e o admissível é {allowed:.2f} mm.</translation>
  </message>
  <message>
   <source>the closure exceeds the tolerance.</source>
   <translation>o fechamento excede a tolerância.</translation>
  </message>
  <message>
   <source>{count} of {total:,} closures exceeds the tolerance.</source>
   <translation>{count} de {total} fechamentos excede a tolerância.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} closures exceed the tolerance.</source>
   <translation>{count} de {total} fechamentos excedem a tolerância.</translation>
  </message>
  <message>
   <source>The one closure judged is within the tolerance.</source>
   <translation>O único fechamento avaliado está dentro da tolerância.</translation>
  </message>
  <message>
   <source>All {count:,} closures judged are within the tolerance.</source>
   <translation>Todos os {count} fechamentos avaliados estão dentro da tolerância.</translation>
  </message>
  <message>
   <source>{count} closure lacks the lengths or setups that the tolerance needs.</source>
   <translation>Em {count} fechamento faltam os comprimentos ou os lances de que a tolerância precisa.</translation>
  </message>
  <message>
   <source>{count:,} closures lack the lengths or setups that the tolerance needs.</source>
   <translation>Em {count} fechamentos faltam os comprimentos ou os lances de que a tolerância precisa.</translation>
  </message>
  <message>
   <source>Add the lengths or setups, or change what the tolerance goes by.</source>
   <translation>Adicione os comprimentos ou os lances, ou mude o critério da tolerância.</translation>
  </message>
  <message>
   <source>Check before use: {count:,} of {total:,} closures could not be judged.</source>
   <translation>Confira antes de usar: não foi possível avaliar {count} de {total} fechamentos.</translation>
  </message>
  <message>
   <source>RUNS_TOLERANCE judges nothing here, because no section has two runs in use.</source>
   <translation>RUNS_TOLERANCE não avalia nada aqui, pois nenhuma seção tem dois caminhamentos em uso.</translation>
  </message>
  <message>
   <source>Blunder of about {size} mm in {lines}.</source>
   <translation>Erro grosseiro de cerca de {size} mm em: {lines}.</translation>
  </message>
  <message>
   <source>Check the rows named against the field book. Mend the slip, or exclude the line, or level it again.</source>
   <translation>Confira com a caderneta os registros citados. Corrija o engano, exclua a linha ou nivele-a de novo.</translation>
  </message>
  <message>
   <source>{verdict}: a blunder of about {size} mm is still in the network.</source>
   <translation>{verdict}: um erro grosseiro de cerca de {size} mm continua na rede.</translation>
  </message>
  <message>
   <source>Check the suspect lines against the field books, and re-survey those that show no slip.</source>
   <translation>Confira as linhas suspeitas com as cadernetas e renivele aquelas em que não encontrar engano.</translation>
  </message>
  <message>
   <source>{verdict}: a blunder of about {size} mm was found.</source>
   <translation>{verdict}: foi encontrado um erro grosseiro de cerca de {size} mm.</translation>
  </message>
  <message>
   <source>Blunder of about {size} mm in {lines}. It is left out.</source>
   <translation>Erro grosseiro de cerca de {size} mm em {lines}. Fica de fora.</translation>
  </message>
  <message>
   <source>The given height of {id} is off by about {size} mm, and is not held.</source>
   <translation>A altitude dada de {id} está errada em cerca de {size} mm, e não é mantida fixa.</translation>
  </message>
  <message>
   <source>The excluded {name} misses the adjusted heights by {size} mm.</source>
   <translation>O {name}, excluído, difere das altitudes ajustadas em {size} mm.</translation>
  </message>
  <message>
   <source>{verdict}: a blunder of about {size} mm cannot be located, and may still be in the network.</source>
   <translation>{verdict}: um erro grosseiro de cerca de {size} mm não pode ser localizado, e talvez continue na rede.</translation>
  </message>
  <message>
   <source>Leaving out {name} does not remove the blunder of {size} mm.</source>
   <translation>Deixar {name} de fora não remove o erro grosseiro de {size} mm.</translation>
  </message>
  <message>
   <source>Take the excluded line back into use, and mend or exclude the one named.</source>
   <translation>Volte a usar a linha excluída, e corrija ou exclua a que foi citada.</translation>
  </message>
  <message>
   <source>{verdict}: the wrong line is left out, and the blunder is still in use.</source>
   <translation>{verdict}: a linha errada ficou de fora, e o erro grosseiro continua em uso.</translation>
  </message>
  <message>
   <source>The given height of {id} is off by about {size} mm: the leveling disagrees with it.</source>
   <translation>A altitude informada de {id} está errada em cerca de {size} mm: o nivelamento discorda dela.</translation>
  </message>
  <message>
   <source>Look up the control height. Correct it, or stop holding it: take it out of the known heights, exclude its row in the panel, or give it the role new.</source>
   <translation>Consulte a altitude do controle. Corrija-a, ou deixe de fixá-la: retire-a das altitudes conhecidas, exclua o seu registro no painel, ou dê-lhe a função new.</translation>
  </message>
  <message>
   <source>{verdict}: the control disagrees with the leveling.</source>
   <translation>{verdict}: o controle discorda do nivelamento.</translation>
  </message>
  <message>
   <source>Look up the control heights named.</source>
   <translation>Consulte as altitudes de controle citadas.</translation>
  </message>
  <message>
   <source>{verdict}: the given height of {id} disagrees with the leveling.</source>
   <translation>{verdict}: a altitude dada de {id} discorda do nivelamento.</translation>
  </message>
  <message>
   <source>The given height of {name} is off by about {size} mm, and is not held.</source>
   <translation>A altitude informada de {name} está errada em cerca de {size} mm e não é mantida fixa.</translation>
  </message>
  <message>
   <source>{verdict}: the control disagrees with the leveling, and it is not clear which height is wrong.</source>
   <translation>{verdict}: o controle discorda do nivelamento, e não está claro qual altitude está errada.</translation>
  </message>
  <message>
   <source>The fixed heights of {first} and {second} disagree with the leveling between them by {misclosure:.1f} mm, where {allowed:.1f} mm is allowed.</source>
   <translation>As altitudes fixas de {first} e {second} discordam do nivelamento entre elas em {misclosure:.1f} mm, para um admissível de {allowed:.1f} mm.</translation>
  </message>
  <message>
   <source>{id} fits no other control, and may have moved.</source>
   <translation>{id} não concorda com nenhum outro controle, e pode ter se movido.</translation>
  </message>
  <message>
   <source>The misfit of {size} mm in {lines} stands out, but moves no height by much.</source>
   <translation>A discrepância de {size} mm em {lines} se destaca, mas pouco altera as altitudes.</translation>
  </message>
  <message>
   <source>The given height of {id} stands out by {size} mm, but moves no height by much.</source>
   <translation>A altitude dada de {id} se destaca em {size} mm, mas pouco altera as altitudes.</translation>
  </message>
  <message>
   <source>The misfit of {size} mm in {name} stands out, and is left out. It would move no height by much.</source>
   <translation>A discrepância de {size} mm em {name} se destaca, e fica de fora. Ela pouco alteraria as altitudes.</translation>
  </message>
  <message>
   <source>It could equally be in {count} other line, on the stretch {ids}: rows {rows}.</source>
   <translation>O erro poderia igualmente estar em {count} outra linha, no trecho {ids}: registros {rows}.</translation>
  </message>
  <message>
   <source>It could equally be in any of {count:,} other lines, on the stretch {ids}: rows {rows}.</source>
   <translation>O erro poderia igualmente estar em qualquer uma de {count:,} outras linhas, no trecho {ids}: registros {rows}.</translation>
  </message>
  <message>
   <source>The control height of {ids} could equally be wrong: the data cannot tell them apart.</source>
   <translation>A altitude de controle de {ids} pode igualmente estar errada: os dados não permitem distinguir.</translation>
  </message>
  <message>
   <source>Likely cause, {remedy}.</source>
   <translation>Causa provável, {remedy}.</translation>
  </message>
  <message>
   <source>Possible cause, {remedy}.</source>
   <translation>Causa possível, {remedy}.</translation>
  </message>
  <message>
   <source>Its size is whole decimetres ({metres:g} m), as from a slip in reading the staff.</source>
   <translation>Seu tamanho é de decímetros inteiros ({metres:g} m), como num engano de leitura da mira.</translation>
  </message>
  <message>
   <source>Its size is a whole metre or several ({metres:g} m), as from a slip in reading the staff.</source>
   <translation>Seu tamanho é de um ou mais metros inteiros ({metres:g} m), como num engano de leitura da mira.</translation>
  </message>
  <message>
   <source>control {id}: the earlier heights round it disagree with its given height</source>
   <translation>RN de controle {id}: as altitudes anteriores ao redor discordam da sua altitude informada</translation>
  </message>
  <message>
   <source>{place}: the earlier heights step here by the size of the blunder, within {left} mm</source>
   <translation>{place}: as altitudes anteriores dão aqui um salto do tamanho do erro grosseiro, com diferença de {left} mm</translation>
  </message>
  <message>
   <source>{place}: {change} would close the loop to {left} mm</source>
   <translation>{place}: {change} fecharia o circuito com {left} mm</translation>
  </message>
  <message>
   <source>row {rows}</source>
   <translation>registro {rows}</translation>
  </message>
  <message>
   <source>rows {rows}</source>
   <translation>registros {rows}</translation>
  </message>
  <message>
   <source>{row}, forward run</source>
   <translation>{row}, ida</translation>
  </message>
  <message>
   <source>{row}, back run</source>
   <translation>{row}, volta</translation>
  </message>
  <message>
   <source>{file}, line {line}</source>
   <translation>{file}, linha {line}</translation>
  </message>
  <message>
   <source>{meant} as its start</source>
   <translation>{meant} como origem</translation>
  </message>
  <message>
   <source>{meant} as its end</source>
   <translation>{meant} como destino</translation>
  </message>
  <message>
   <source>{meant} in place of {named}</source>
   <translation>{meant} no lugar de {named}</translation>
  </message>
  <message>
   <source>the opposite sign ({value})</source>
   <translation>o sinal oposto ({value})</translation>
  </message>
  <message>
   <source>the opposite sign</source>
   <translation>o sinal oposto</translation>
  </message>
  <message>
   <source>swapping two digits ({value})</source>
   <translation>trocar dois algarismos de lugar ({value})</translation>
  </message>
  <message>
   <source>converting it from feet ({value})</source>
   <translation>converter o valor de pés ({value})</translation>
  </message>
  <message>
   <source>converting it to feet ({value})</source>
   <translation>converter o valor para pés ({value})</translation>
  </message>
  <message>
   <source>dividing it by 1000, as for millimetres ({value})</source>
   <translation>dividir o valor por 1000, como se fossem milímetros ({value})</translation>
  </message>
  <message>
   <source>moving its decimal mark ({value})</source>
   <translation>deslocar o separador decimal ({value})</translation>
  </message>
  <message>
   <source>Among this many tests, chance alone can give a misfit of this size.</source>
   <translation>Entre tantos testes, o acaso basta para dar uma discordância deste tamanho.</translation>
  </message>
  <message>
   <source>Look up the given height of {ids}.</source>
   <translation>Confira a altitude informada de {ids}.</translation>
  </message>
  <message>
   <source>Compare the ids, signs and digits of these rows with the field book.</source>
   <translation>Compare os identificadores, os sinais e os algarismos destes registros com a caderneta de campo.</translation>
  </message>
  <message>
   <source>The height of {count} benchmark stays uncertain, and is marked so in the output: {ids}.</source>
   <translation>A altitude de {count} RN continua incerta e está assim marcada na saída: {ids}.</translation>
  </message>
  <message>
   <source>The heights of {count:,} benchmarks stay uncertain, and each is marked so in the output: {ids}.</source>
   <translation>As altitudes de {count} RNs continuam incertas e estão assim marcadas na saída: {ids}.</translation>
  </message>
  <message>
   <source>Use no height that is marked uncertain until the suspect lines are checked or levelled again.</source>
   <translation>Não use nenhuma altitude marcada como incerta até que as linhas suspeitas sejam conferidas ou reniveladas.</translation>
  </message>
  <message>
   <source>{verdict}: some heights are uncertain.</source>
   <translation>{verdict}: algumas altitudes são incertas.</translation>
  </message>
  <message>
   <source>To level again: {count} stretch, {length} km.</source>
   <translation>A nivelar de novo: {count} trecho, {length} km.</translation>
  </message>
  <message>
   <source>To level again: {count:,} stretches, {length} km.</source>
   <translation>A nivelar de novo: {count:,} trechos, {length} km.</translation>
  </message>
  <message>
   <source>To level again: {count} stretch.</source>
   <translation>A nivelar de novo: {count} trecho.</translation>
  </message>
  <message>
   <source>To level again: {count:,} stretches.</source>
   <translation>A nivelar de novo: {count:,} trechos.</translation>
  </message>
  <message>
   <source>{count} line is rejected.</source>
   <translation>{count} linha foi rejeitada.</translation>
  </message>
  <message>
   <source>{count:,} lines are rejected.</source>
   <translation>{count} linhas foram rejeitadas.</translation>
  </message>
  <message>
   <source>Give the output lines to Adjust by norm: the outliers are already marked as excluded.</source>
   <translation>Passe as linhas de saída a “Ajustar por norma”: os outliers já estão marcados como excluídos.</translation>
  </message>
  <message>
   <source>{count} control height disagrees with the leveling, and is released: it is no longer held.</source>
   <translation>{count} altitude de controle discorda do nivelamento e foi liberada: deixa de ser fixa.</translation>
  </message>
  <message>
   <source>{count:,} control heights disagree with the leveling, and are released: they are no longer held.</source>
   <translation>{count:,} altitudes de controle discordam do nivelamento e foram liberadas: deixam de ser fixas.</translation>
  </message>
  <message>
   <source>Give Adjust by norm both output layers: they release the control named.</source>
   <translation>Passe as duas camadas de saída a Ajustar por norma: elas liberam o controle citado.</translation>
  </message>
  <message>
   <source>{count} other line could equally be at fault.</source>
   <translation>O erro pode igualmente estar em {count} outra linha.</translation>
  </message>
  <message>
   <source>{count:,} other lines could equally be at fault.</source>
   <translation>O erro pode igualmente estar em {count} outras linhas.</translation>
  </message>
  <message>
   <source>With the expected precision (σ) as given, {count:,} lines fail and are marked in the output. Do not re-survey them or adjust without them: correct that precision first.</source>
   <translation>Com a precisão esperada (σ) informada, {count:,} linhas são reprovadas e estão marcadas na saída. Não as renivele nem ajuste sem elas: corrija primeiro essa precisão.</translation>
  </message>
  <message>
   <source>Chance alone would give about {count:.2g} false alarms in these {tests:,} tests.</source>
   <translation>Só o acaso daria cerca de {count:.2g} alarmes falsos nestes {tests} testes.</translation>
  </message>
  <message>
   <source>Chance alone would give about {count:.2g} false alarms at this cut-off, going by simulation.</source>
   <translation>Segundo a simulação, só o acaso daria cerca de {count:.2g} alarmes falsos com este valor de corte.</translation>
  </message>
  <message>
   <source>VL1 cut-off calibrated to {cutoff:g} mm, with a success rate of {rate:.1f} ± {ci:.1f} % in {count:,} scenarios. Any value from {low:.3g} to {high:.3g} mm does as well. Give it as CUTOFF to reuse it on this network.</source>
   <translation>Valor de corte do VL1 calibrado em {cutoff:g} mm, com taxa de sucesso de {rate:.1f} ± {ci:.1f} % em {count} cenários. Qualquer valor de {low:.3g} a {high:.3g} mm serve igualmente. Informe-o em CUTOFF para reutilizá-lo nesta rede.</translation>
  </message>
  <message>
   <source>The network has too few loops and repeated runs to test.</source>
   <translation>A rede tem poucos circuitos e caminhamentos repetidos para ser testada.</translation>
  </message>
  <message>
   <source>Close more loops or repeat the lines. With one loop, give SIGMA0 and choose a METHOD other than Pope's τ.</source>
   <translation>Feche mais circuitos ou repita as linhas. Com um só circuito, informe SIGMA0 e escolha um METHOD que não seja o τ de Pope.</translation>
  </message>
  <message>
   <source>Nothing could be tested: the network has too few loops and repeated runs.</source>
   <translation>Nada pôde ser testado: a rede tem poucos circuitos e caminhamentos repetidos.</translation>
  </message>
  <message>
   <source>Detect outliers had rejected {lines}. It now fits, and is back in use.</source>
   <translation>Detectar outliers havia rejeitado {lines}. Agora concorda, e volta a ser usada.</translation>
  </message>
  <message>
   <source>Detect outliers had rejected {lines}. They now fit, and are back in use.</source>
   <translation>Detectar outliers havia rejeitado {lines}. Agora concordam, e voltam a ser usadas.</translation>
  </message>
  <message>
   <source>Detect outliers had released {ids}. Its given height now fits, and is held again.</source>
   <translation>Detectar outliers havia liberado {ids}. Sua altitude dada agora concorda, e volta a ser fixa.</translation>
  </message>
  <message>
   <source>Detect outliers had released {ids}. Their given heights now fit, and are held again.</source>
   <translation>Detectar outliers havia liberado {ids}. Suas altitudes dadas agora concordam, e voltam a ser fixas.</translation>
  </message>
  <message>
   <source>{layer} was made before {other} was edited, and lacks those edits to {fields}.</source>
   <translation>{layer} foi criada antes da edição de {other}, e não tem essas edições em {fields}.</translation>
  </message>
  <message>
   <source>Choose {other}, and run the steps again from there.</source>
   <translation>Escolha {other} e execute de novo as etapas a partir dali.</translation>
  </message>
  <message>
   <source>{verdict}: {layer} lacks the later edits of {other}.</source>
   <translation>{verdict}: {layer} não tem as edições posteriores de {other}.</translation>
  </message>
  <message>
   <source>{other} has been edited, and {layer} lacks those edits to {fields}.</source>
   <translation>{other} foi editada, e {layer} não tem essas edições em {fields}.</translation>
  </message>
  <message>
   <source>Choose {other} instead. If its edits are not wanted, remove it from the project.</source>
   <translation>Escolha {other} em vez dela. Se as edições não forem desejadas, remova-a do projeto.</translation>
  </message>
  <message>
   <source>{verdict}: {layer} lacks the edits made in {other}.</source>
   <translation>{verdict}: {layer} não tem as edições feitas em {other}.</translation>
  </message>
  <message>
   <source>{other} leaves out {lines}, which this run uses unchanged.</source>
   <translation>{other} deixa de fora {lines}, que esta execução usa sem alteração.</translation>
  </message>
  <message>
   <source>Run Detect outliers again, and adjust its two output layers.</source>
   <translation>Execute Detectar outliers de novo e ajuste as duas camadas de saída.</translation>
  </message>
  <message>
   <source>{other} releases the given height of {ids}, which this run holds unchanged.</source>
   <translation>{other} libera a altitude dada de {ids}, que esta execução mantém fixa sem alteração.</translation>
  </message>
  <message>
   <source>The data show a precision of {precision}.</source>
   <translation>Os dados indicam uma precisão de {precision}.</translation>
  </message>
  <message>
   <source>SIGMA0 is unknown, so the tests use the precision that the data show without their blunders: {precision}.</source>
   <translation>SIGMA0 é desconhecido, por isso os testes usam a precisão que os dados mostram sem os seus erros grosseiros: {precision}.</translation>
  </message>
  <message>
   <source>{runs} between the runs and {loops} in the loops</source>
   <translation>{runs} entre os caminhamentos e {loops} nos circuitos</translation>
  </message>
  <message>
   <source>The runs of a section share errors, so runs and loops are each judged by the precision that they show.</source>
   <translation>Os caminhamentos de uma seção têm erros em comum, por isso caminhamentos e circuitos são julgados cada um pela precisão que mostra.</translation>
  </message>
  <message>
   <source>Run Estimate precision, and use its output lines with SIGMA_FIELD = vc_sigma.</source>
   <translation>Execute Estimar precisão e use as linhas de saída com SIGMA_FIELD = vc_sigma.</translation>
  </message>
  <message>
   <source>With so few loops that estimate is weak, and can hide a blunder. Give SIGMA0 if you know it.</source>
   <translation>Com tão poucos circuitos, essa estimativa é fraca e pode mascarar um erro grosseiro. Informe SIGMA0, se o conhecer.</translation>
  </message>
  <message>
   <source>With only {count} independent check, the data cannot show how precise the heights are, so no σ or interval is given. To get them, set SIGMA0.</source>
   <translation>Com apenas {count} verificação independente, os dados não mostram a precisão das altitudes; por isso não se dá σ nem intervalo. Para obtê-los, defina SIGMA0.</translation>
  </message>
  <message>
   <source>With only {count} independent checks, the data cannot show how precise the heights are, so no σ or interval is given. To get them, set SIGMA0.</source>
   <translation>Com apenas {count} verificações independentes, os dados não mostram a precisão das altitudes; por isso não se dá σ nem intervalo. Para obtê-los, defina SIGMA0.</translation>
  </message>
  <message>
   <source>With only {count} independent check, the σ of the heights follow from the precision given.</source>
   <translation>Com apenas {count} verificação independente, os σ das altitudes decorrem da precisão dada.</translation>
  </message>
  <message>
   <source>With only {count} independent checks, the σ of the heights follow from the precision given.</source>
   <translation>Com apenas {count} verificações independentes, os σ das altitudes decorrem da precisão dada.</translation>
  </message>
  <message>
   <source>With L1 or L∞, precisions come only from simulation, and none was run. To get them, choose least squares; or in Adjust by norm set SIMULATIONS, for example to 1000.</source>
   <translation>Com L1 ou L∞, as precisões só vêm de simulação, e nenhuma foi executada. Para obtê-las, escolha mínimos quadrados; ou, em Ajustar por norma, defina SIMULATIONS, por exemplo como 1000.</translation>
  </message>
  <message>
   <source>MRA weights do not describe the real errors, so blunders are judged by the usual weights.</source>
   <translation>Os pesos MRA não descrevem os erros reais; por isso os erros grosseiros são julgados pelos pesos usuais.</translation>
  </message>
  <message>
   <source>{count} line needs a larger correction (residual) than its precision explains, above {limit:.2f} σ: {line}, with {residual} mm. Among this many good lines, chance alone would give about {chance:.2g} such.</source>
   <translation>{count} linha precisa de uma correção (resíduo) maior do que a sua precisão explica, acima de {limit:.2f} σ: {line}, com {residual} mm. Entre tantas linhas boas, só o acaso daria cerca de {chance:.2g} assim.</translation>
  </message>
  <message>
   <source>{count:,} lines need a larger correction (residual) than their precision explains, above {limit:.2f} σ. The worst is {line}, with {residual} mm. Among this many good lines, chance alone would give about {chance:.2g} such.</source>
   <translation>{count:,} linhas precisam de uma correção (resíduo) maior do que a sua precisão explica, acima de {limit:.2f} σ. A pior é {line}, com {residual} mm. Entre tantas linhas boas, só o acaso daria cerca de {chance:.2g} assim.</translation>
  </message>
  <message>
   <source>The lines agree only to {shown}, where even rough leveling achieves {limit}.</source>
   <translation>As linhas concordam apenas em {shown}, quando mesmo um nivelamento grosseiro alcança {limit}.</translation>
  </message>
  <message>
   <source>Look for reversed signs, wrong units and mistyped ids.</source>
   <translation>Procure sinais invertidos, unidades erradas e ids mal digitados.</translation>
  </message>
  <message>
   <source>Check before use: the lines agree worse than any leveling does.</source>
   <translation>Confira antes de usar: as linhas concordam pior do que em qualquer nivelamento.</translation>
  </message>
  <message>
   <source>The lines disagree far more than any leveling does, so the data hold gross errors.</source>
   <translation>As linhas discordam muito mais do que em qualquer nivelamento, por isso os dados contêm erros grosseiros.</translation>
  </message>
  <message>
   <source>The lines disagree more than the expected precision allows (the global test failed).</source>
   <translation>As linhas discordam mais do que a precisão esperada admite (a rede não passou no teste global).</translation>
  </message>
  <message>
   <source>If the lines hold no slip, the leveling is less precise than you expected. Give its precision as {precision}.</source>
   <translation>Se não há engano nas linhas, o nivelamento é menos preciso do que o esperado. Informe a sua precisão como {precision}.</translation>
  </message>
  <message>
   <source>The lines agree better than the expected precision suggests (the global test failed low).</source>
   <translation>As linhas concordam melhor do que a precisão esperada sugere (a rede não passou no teste global, pelo limite inferior).</translation>
  </message>
  <message>
   <source>Check the expected precision and the length unit, and that no row is entered twice.</source>
   <translation>Verifique a precisão esperada, a unidade de comprimento e se não há registros duplicados.</translation>
  </message>
  <message>
   <source>The leveling is worse than the expected precision (σ): the data show {precision}. {remedy}</source>
   <translation>O nivelamento é pior que a precisão esperada (σ): os dados mostram {precision}. {remedy}</translation>
  </message>
  <message>
   <source>{remedy}</source>
   <translation>{remedy}</translation>
  </message>
  <message>
   <source>The expected precision (σ) does not fit: the data show {precision}.</source>
   <translation>A precisão esperada (σ) não condiz com os dados, que indicam {precision}.</translation>
  </message>
  <message>
   <source>The leveling is better than the expected precision (σ): the data show {precision}, so small blunders may pass. {remedy}</source>
   <translation>O nivelamento é melhor que a precisão esperada (σ): os dados mostram {precision}, de modo que pequenos erros grosseiros podem passar. {remedy}</translation>
  </message>
  <message>
   <source>No leveling agrees so well. Check that the height differences are observed, not adjusted.</source>
   <translation>Nenhum nivelamento concorda tão bem. Verifique se os desníveis são observados, e não ajustados.</translation>
  </message>
  <message>
   <source>Leave SIGMA0 empty, so that the runs and the loops are each judged by the precision that they show.</source>
   <translation>Deixe SIGMA0 vazio, para que caminhamentos e circuitos sejam julgados cada um pela precisão que mostra.</translation>
  </message>
  <message>
   <source>Check the sigma field and its unit, or weight by length.</source>
   <translation>Verifique o campo de sigma e sua unidade, ou pondere pelo comprimento.</translation>
  </message>
  <message>
   <source>Run again with SIGMA0 = {value:.3g}, or leave it empty.</source>
   <translation>Execute novamente com SIGMA0 = {value:.3g}, ou deixe-o vazio.</translation>
  </message>
  <message>
   <source>The loops close worse than the runs agree: the data show {both}. The runs of a section share errors, or a control height is slightly off. So the real errors of the heights are about {factor:.2f} times their σ.</source>
   <translation>O fechamento dos circuitos é pior que a concordância dos caminhamentos: os dados indicam {both}. Os caminhamentos de uma seção têm erros em comum, ou uma altitude de controle está um pouco errada. Por isso os erros reais das altitudes são cerca de {factor:.2f} vezes o seu σ.</translation>
  </message>
  <message>
   <source>Check the control heights. If they are right, and the larger errors still meet your needs, accept this in the panel. For σ that fit, run Estimate precision, and use its output lines with SIGMA_FIELD = vc_sigma.</source>
   <translation>Confira as altitudes de controle. Se estiverem certas, e os erros maiores ainda atenderem às suas necessidades, aceite isto no painel. Para obter σ condizentes, execute Estimar precisão e use suas linhas de saída com SIGMA_FIELD = vc_sigma.</translation>
  </message>
  <message>
   <source>Check before use: the heights are less precise than stated, for the loops close worse than the runs agree.</source>
   <translation>Confira antes de usar: as altitudes são menos precisas que o indicado, pois o fechamento dos circuitos é pior que a concordância dos caminhamentos.</translation>
  </message>
  <message>
   <source>The usual weights leave up to {usual:.2f} mm. The weight of {count} line was raised.</source>
   <translation>Os pesos usuais deixam até {usual:.2f} mm. O peso de {count} linha foi aumentado.</translation>
  </message>
  <message>
   <source>The usual weights leave up to {usual:.2f} mm. The weights of {count:,} lines were raised.</source>
   <translation>Os pesos usuais deixam até {usual:.2f} mm. Os pesos de {count} linhas foram aumentados.</translation>
  </message>
  <message>
   <source>The network still seems to hold outliers. MRA weights spread a blunder over the good lines.</source>
   <translation>A rede ainda parece conter outliers. Os pesos MRA espalham um erro grosseiro pelas linhas boas.</translation>
  </message>
  <message>
   <source>{ids} has no datum and gets no height, because its part of the network has no control.</source>
   <translation>{ids} não tem datum e fica sem altitude, porque sua parte da rede não tem controle.</translation>
  </message>
  <message>
   <source>{count:,} benchmarks have no datum and get no height, because their part of the network has no control: {ids}.</source>
   <translation>{count} RNs não têm datum e ficam sem altitude, pois sua parte da rede não tem controle: {ids}.</translation>
  </message>
  <message>
   <source>Tie the part without control to the rest, or give one of its benchmarks a height.</source>
   <translation>Ligue a parte sem controle ao restante da rede, ou informe a altitude de uma de suas RNs.</translation>
  </message>
  <message>
   <source>Check before use: a part of the network gets no heights.</source>
   <translation>Confira antes de usar: uma parte da rede fica sem altitudes.</translation>
  </message>
  <message>
   <source>A part of {count:,} benchmarks ({ids}) is tied to no known height, so it gets no heights.</source>
   <translation>Uma parte com {count:,} RNs ({ids}) não está ligada a nenhuma altitude conhecida, por isso fica sem altitudes.</translation>
  </message>
  <message>
   <source>Check before use: {count:,} benchmarks get no height.</source>
   <translation>Confira antes de usar: {count} RNs ficam sem altitude.</translation>
  </message>
  <message>
   <source>No benchmark has a known height, so the heights are relative, with a mean of 0.</source>
   <translation>Nenhuma RN tem altitude conhecida; por isso as altitudes são relativas, com média 0.</translation>
  </message>
  <message>
   <source>Give the control as BENCHMARKS. If relative heights are what you want, set DATUM to free.</source>
   <translation>Informe o controle em BENCHMARKS. Se você quer mesmo altitudes relativas, defina DATUM como livre.</translation>
  </message>
  <message>
   <source>Give a known height as KNOWN, or the control as BENCHMARKS.</source>
   <translation>Dê uma altitude conhecida em KNOWN, ou o controle em BENCHMARKS.</translation>
  </message>
  <message>
   <source>The heights of {ids} are not held, but computed anew. Their role is datum, which counts only where no benchmark is fixed or weighted.</source>
   <translation>As altitudes de {ids} não são mantidas, mas calculadas de novo. A sua função é datum, que só vale onde nenhuma RN é fixa ou ponderada.</translation>
  </message>
  <message>
   <source>The network falls into {count:,} parts that no line joins. Each has a datum of its own.</source>
   <translation>A rede divide-se em {count} partes que nenhuma linha une. Cada uma tem o seu próprio datum.</translation>
  </message>
  <message>
   <source>The network falls into {count:,} parts that no line joins.</source>
   <translation>A rede divide-se em {count} partes que nenhuma linha une.</translation>
  </message>
  <message>
   <source>The network has no loop and no second run, so nothing checks it.</source>
   <translation>A rede não tem circuito nem segundo caminhamento, de modo que nada a verifica.</translation>
  </message>
  <message>
   <source>Level the lines again, or close a loop, before relying on the heights.</source>
   <translation>Nivele as linhas novamente, ou feche um circuito, antes de confiar nas altitudes.</translation>
  </message>
  <message>
   <source>Check before use: the network has no loop and no second run, so nothing checks it.</source>
   <translation>Confira antes de usar: a rede não tem circuito nem segundo caminhamento, e nada a verifica.</translation>
  </message>
  <message>
   <source>{count} line is unchecked, as no loop or second run guards it: {lines}.</source>
   <translation>{count} linha está sem verificação, pois nenhum circuito ou segundo caminhamento a protege: {lines}.</translation>
  </message>
  <message>
   <source>{count:,} lines are unchecked, as no loop or second run guards them: {lines}.</source>
   <translation>{count} linhas estão sem verificação, pois nenhum circuito ou segundo caminhamento as protege: {lines}.</translation>
  </message>
  <message>
   <source>No loop passes through {lines}, so a blunder there goes unchecked.</source>
   <translation>Nenhum circuito passa por {lines}, de modo que um erro grosseiro ali não é detectado.</translation>
  </message>
  <message>
   <source>{count} height is marked unchecked: a blunder there would not show.</source>
   <translation>{count} altitude está marcada como unchecked: um erro grosseiro ali não apareceria.</translation>
  </message>
  <message>
   <source>{count:,} heights are marked unchecked: a blunder there would not show.</source>
   <translation>{count:,} altitudes estão marcadas como unchecked: um erro grosseiro ali não apareceria.</translation>
  </message>
  <message>
   <source>{count:,} lines lie on no loop. Their runs check each other, but a mistake that the runs share cannot show: {lines}.</source>
   <translation>{count} linhas não estão em nenhum circuito. Seus caminhamentos verificam uns aos outros, mas um engano comum a eles não aparece: {lines}.</translation>
  </message>
  <message>
   <source>No loop passes through {lines}. Only the repeated runs check each other.</source>
   <translation>Nenhum circuito passa por {lines}. Só os caminhamentos repetidos se verificam entre si.</translation>
  </message>
  <message>
   <source>{count} line is excluded: {lines}.</source>
   <translation>{count} linha está excluída: {lines}.</translation>
  </message>
  <message>
   <source>{count:,} lines are excluded: {lines}.</source>
   <translation>{count} linhas estão excluídas: {lines}.</translation>
  </message>
  <message>
   <source>{count} benchmark is unobserved: {ids}.</source>
   <translation>{count} RN não foi observada: {ids}.</translation>
  </message>
  <message>
   <source>{count:,} benchmarks are unobserved: {ids}.</source>
   <translation>{count} RNs não foram observadas: {ids}.</translation>
  </message>
  <message>
   <source>Benchmark {ids} is unobserved: it is not an end of any line in use.</source>
   <translation>A referência {ids} não foi observada: não é extremo de nenhuma linha em uso.</translation>
  </message>
  <message>
   <source>These are {system}. Corrections of up to {largest} mm were added to the observed differences.</source>
   <translation>Estas são {system}. Correções de até {largest} mm foram somadas aos desníveis observados.</translation>
  </message>
  <message>
   <source>The corrections of {lines} rest on interpolated gravity or positions.</source>
   <translation>As correções de {lines} dependem de gravidade ou posições interpoladas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/planning.py</name>
  <message>
   <source>This network will give every height to {sd} mm (σ) or better.</source>
   <translation>Esta rede dará todas as altitudes com {sd} mm (σ) ou melhor.</translation>
  </message>
  <message>
   <source>Run Simulate outlier detection on the planned lines, to see how often a blunder would be found.</source>
   <translation>Execute “Simular detecção de outliers” com as linhas planejadas, para ver com que frequência um erro grosseiro seria encontrado.</translation>
  </message>
  <message>
   <source>The targets are met.</source>
   <translation>As metas são atingidas.</translation>
  </message>
  <message>
   <source>The targets are met with no further line.</source>
   <translation>As metas são atingidas sem nenhuma linha a mais.</translation>
  </message>
  <message>
   <source>The targets are met by choosing {lines}.</source>
   <translation>As metas são atingidas com a escolha de {lines}.</translation>
  </message>
  <message>
   <source>No plan meets the targets. This one comes nearest.</source>
   <translation>Nenhum plano atinge as metas. Este é o que chega mais perto.</translation>
  </message>
  <message>
   <source>This network misses the targets.</source>
   <translation>Esta rede não atinge as metas.</translation>
  </message>
  <message>
   <source>The height of {places} misses the target of {target:g} mm.</source>
   <translation>A altitude de {places} não atinge a meta de {target:g} mm.</translation>
  </message>
  <message>
   <source>{count:,} heights miss the target of {target:g} mm: {places}.</source>
   <translation>{count:,} altitudes não atingem a meta de {target:g} mm: {places}.</translation>
  </message>
  <message>
   <source>Draw candidates from those benchmarks towards the control, add control near them, allow more REPEATS, or level more precisely.</source>
   <translation>Desenhe candidatas dessas RNs em direção ao controle, acrescente controle perto delas, aumente REPEATS ou nivele com mais precisão.</translation>
  </message>
  <message>
   <source>{missed}</source>
   <translation>{missed}</translation>
  </message>
  <message>
   <source>A blunder above the target of {target:g} mm could pass unseen on {places}.</source>
   <translation>Um erro grosseiro acima da meta de {target:g} mm poderia passar despercebido em {places}.</translation>
  </message>
  <message>
   <source>A blunder above the target of {target:g} mm could pass unseen on {count:,} lines: {places}.</source>
   <translation>Um erro grosseiro acima da meta de {target:g} mm poderia passar despercebido em {count:,} linhas: {places}.</translation>
  </message>
  <message>
   <source>Draw candidates that close short loops there, divide long lines, or allow more REPEATS.</source>
   <translation>Desenhe candidatas que fechem circuitos curtos ali, divida as linhas longas ou aumente REPEATS.</translation>
  </message>
  <message>
   <source>No target was set, so the plan only reaches every benchmark.</source>
   <translation>Nenhuma meta foi definida, por isso o plano apenas alcança todas as RNs.</translation>
  </message>
  <message>
   <source>Set MAX_SD and MAX_MDB to what the job requires.</source>
   <translation>Defina MAX_SD e MAX_MDB conforme o trabalho exige.</translation>
  </message>
  <message>
   <source>No line is a candidate, so the network is only judged. To choose, set CANDIDATE_FIELD.</source>
   <translation>Nenhuma linha é candidata, por isso a rede é apenas avaliada. Para escolher, defina CANDIDATE_FIELD.</translation>
  </message>
  <message>
   <source>SNAP_TOLERANCE does nothing here, because {layer} names the ends of its lines in {fields}.</source>
   <translation>SNAP_TOLERANCE não tem efeito aqui, porque {layer} nomeia os extremos das linhas em {fields}.</translation>
  </message>
  <message>
   <source>To snap the ends anew, choose the lines as you drew them, without those fields.</source>
   <translation>Para aderir os extremos de novo, escolha as linhas como você as desenhou, sem esses campos.</translation>
  </message>
  <message>
   <source>Every figure assumes {precision}. Set SIGMA0 to the precision that you expect.</source>
   <translation>Todos os valores supõem {precision}. Defina SIGMA0 com a precisão que você espera.</translation>
  </message>
  <message>
   <source>No line leads from the control to these benchmarks, so they get no height: {ids}.</source>
   <translation>Nenhuma linha liga o controle a estas RNs, que por isso ficam sem altitude: {ids}.</translation>
  </message>
  <message>
   <source>Draw a line that joins them to the rest.</source>
   <translation>Desenhe uma linha que as ligue ao restante.</translation>
  </message>
  <message>
   <source>Some benchmarks will get no height.</source>
   <translation>Algumas RNs ficarão sem altitude.</translation>
  </message>
  <message>
   <source>The lines fall into {count:,} parts, whose heights cannot be compared: those of {ids}.</source>
   <translation>As linhas formam {count:,} partes, cujas altitudes não podem ser comparadas: as de {ids}.</translation>
  </message>
  <message>
   <source>Draw lines that join the parts.</source>
   <translation>Desenhe linhas que liguem as partes.</translation>
  </message>
  <message>
   <source>There is no control, so each σ is that of a height against the mean of all.</source>
   <translation>Não há controle, por isso cada σ é o de uma altitude em relação à média de todas.</translation>
  </message>
  <message>
   <source>To plan from control, give BENCHMARKS with a height or the role fixed on those points.</source>
   <translation>Para planejar a partir do controle, informe BENCHMARKS com uma altitude ou a função fixed nesses pontos.</translation>
  </message>
  <message>
   <source>No line reaches these benchmarks, so the plan leaves them out: {ids}.</source>
   <translation>Nenhuma linha chega a estas RNs, que por isso ficam fora do plano: {ids}.</translation>
  </message>
  <message>
   <source>Draw lines to them.</source>
   <translation>Desenhe linhas até elas.</translation>
  </message>
  <message>
   <source>The least precise height will be that of {id}, with a σ of {sd} mm.</source>
   <translation>A altitude menos precisa será a de {id}, com σ de {sd} mm.</translation>
  </message>
  <message>
   <source>Of the lines that are checked, {line} is the weakest: a blunder below {mdb} mm may pass.</source>
   <translation>Das linhas verificadas, a mais fraca é {line}: um erro grosseiro abaixo de {mdb} mm pode passar.</translation>
  </message>
  <message>
   <source>Nothing will check {lines}, so a blunder of any size would pass.</source>
   <translation>Nada verificará {lines}, por isso um erro grosseiro de qualquer tamanho passaria.</translation>
  </message>
  <message>
   <source>Nothing will check {count:,} lines, so a blunder of any size would pass: {lines}.</source>
   <translation>Nada verificará {count:,} linhas, por isso um erro grosseiro de qualquer tamanho passaria: {lines}.</translation>
  </message>
  <message>
   <source>Set MAX_MDB to have every line checked.</source>
   <translation>Defina MAX_MDB para que todas as linhas sejam verificadas.</translation>
  </message>
  <message>
   <source>Some candidates have no length, so their setups or a typical length stand in for it.</source>
   <translation>Algumas candidatas não têm comprimento, por isso valem seus lances ou um comprimento típico.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/precision.py</name>
  <message>
   <source>The precision of one run is {own}.</source>
   <translation>A precisão de um caminhamento é {own}.</translation>
  </message>
  <message>
   <source>Give the output lines to any algorithm, with SIGMA_FIELD = vc_sigma.</source>
   <translation>Use as linhas de saída em qualquer algoritmo, com SIGMA_FIELD = vc_sigma.</translation>
  </message>
  <message>
   <source>A run's own error is {own}, and the runs of a section share another {shared}.</source>
   <translation>O erro próprio de um caminhamento é {own}, e os caminhamentos de uma seção têm mais {shared} em comum.</translation>
  </message>
  <message>
   <source>The precision is estimated for {count} groups.</source>
   <translation>A precisão foi estimada para {count} grupos.</translation>
  </message>
  <message>
   <source>Mend or exclude the line, and estimate again.</source>
   <translation>Corrija ou exclua a linha, e estime de novo.</translation>
  </message>
  <message>
   <source>Do not use this estimate: a blunder is still in use, and passes for imprecision.</source>
   <translation>Não use esta estimativa: ainda há um erro grosseiro em uso, e ele passa por imprecisão.</translation>
  </message>
  <message>
   <source>Look up the control height. Correct it, or give that benchmark the role new.</source>
   <translation>Consulte a altitude do controle. Corrija-a, ou dê a essa referência a função new.</translation>
  </message>
  <message>
   <source>The misfit of {size} mm in {name} does not fit the estimate.</source>
   <translation>A discrepância de {size} mm em {name} não condiz com a estimativa.</translation>
  </message>
  <message>
   <source>If those lines are of a lower order, give them a group of their own with GROUP_FIELD. Otherwise run Detect outliers on the output, with SIGMA_FIELD = vc_sigma.</source>
   <translation>Se essas linhas são de ordem inferior, dê a elas um grupo próprio com GROUP_FIELD. Caso contrário, execute Detectar outliers na saída, com SIGMA_FIELD = vc_sigma.</translation>
  </message>
  <message>
   <source>Check before use: some lines do not fit the estimate, and may hold blunders.</source>
   <translation>Confira antes de usar: algumas linhas não condizem com a estimativa e podem conter erros grosseiros.</translation>
  </message>
  <message>
   <source>The loops close {factor:.2g} times worse than the runs agree, and no term allows for that.</source>
   <translation>O fechamento dos circuitos é {factor:.2g} vezes pior que a concordância dos caminhamentos, e nenhum termo leva isso em conta.</translation>
  </message>
  <message>
   <source>Add the shared term to TERMS, or leave TERMS empty. It needs the lines' lengths.</source>
   <translation>Acrescente o termo comum a TERMS ou deixe TERMS vazio. Ele exige os comprimentos das linhas.</translation>
  </message>
  <message>
   <source>The estimate rests almost wholly on repeated runs. With so few loops, an error that the runs share would not show, and the heights may be worse than their σ.</source>
   <translation>A estimativa apoia-se quase só em caminhamentos repetidos. Com tão poucos circuitos, um erro comum aos caminhamentos não apareceria, e as altitudes podem ser piores que os seus σ.</translation>
  </message>
  <message>
   <source>The term “{term}” cannot be fitted, because the lines have no number of setups.</source>
   <translation>O termo “{term}” não pode ser estimado, porque as linhas não têm número de lances.</translation>
  </message>
  <message>
   <source>The term “{term}” cannot be fitted, because the lines have no length.</source>
   <translation>O termo “{term}” não pode ser estimado, porque as linhas não têm comprimento.</translation>
  </message>
  <message>
   <source>The term “{term}” cannot be fitted, because the setups are missing on {lines}.</source>
   <translation>O termo “{term}” não pode ser estimado, porque faltam os lances em {lines}.</translation>
  </message>
  <message>
   <source>The term “{term}” cannot be fitted, because the length is missing on {lines}.</source>
   <translation>O termo “{term}” não pode ser estimado, porque falta o comprimento em {lines}.</translation>
  </message>
  <message>
   <source>The term “{term}” cannot be fitted, because it shows only with both repeated runs and loops.</source>
   <translation>O termo “{term}” não pode ser estimado, porque só aparece quando há caminhamentos repetidos e circuitos.</translation>
  </message>
  <message>
   <source>The term “{term}” is taken: no other describes a run's own error clearly better.</source>
   <translation>O termo “{term}” foi adotado: nenhum outro descreve claramente melhor o erro próprio de um caminhamento.</translation>
  </message>
  <message>
   <source>The term “{term}” is taken: the loops close worse than the runs agree. Chance would give that {seldom}.</source>
   <translation>O termo “{term}” foi adotado: o fechamento dos circuitos é pior que a concordância dos caminhamentos. O acaso daria isso {seldom}.</translation>
  </message>
  <message>
   <source>The term “{term}” is taken: it improves the fit. Chance would give that {seldom}.</source>
   <translation>O termo “{term}” foi adotado: ele melhora o modelo. O acaso daria isso {seldom}.</translation>
  </message>
  <message>
   <source>The term “{term}” is left out: the evidence for it is weak. Chance would give as much {seldom}.</source>
   <translation>O termo “{term}” ficou de fora: a evidência a seu favor é fraca. O acaso daria o mesmo {seldom}.</translation>
  </message>
  <message>
   <source>The term “{term}” is left out: it adds nothing to the fit.</source>
   <translation>O termo “{term}” ficou de fora: nada acrescenta ao modelo.</translation>
  </message>
  <message>
   <source>in fewer than 1 of 1,000 surveys</source>
   <translation>em menos de 1 de cada 1.000 levantamentos</translation>
  </message>
  <message>
   <source>in {percent:.2g} % of surveys</source>
   <translation>em {percent:.2g} % dos levantamentos</translation>
  </message>
  <message>
   <source>The data cannot separate the term “{term}” from the others: different mixtures fit equally well. It is left out, and the others take its share.</source>
   <translation>Os dados não separam o termo “{term}” dos demais: combinações diferentes servem igualmente bem. Ele fica de fora, e os demais assumem a sua parte.</translation>
  </message>
  <message>
   <source>The term “{term}” goes to zero, and a run is left with no error of its own but its rounding. Check that no run is a copy of another.</source>
   <translation>O termo “{term}” vai a zero, e o único erro próprio que resta a um caminhamento é o de arredondamento. Confira se nenhum caminhamento é cópia de outro.</translation>
  </message>
  <message>
   <source>The term “{term}” goes to zero. The data allow up to {high:.2g} {unit}.</source>
   <translation>O termo “{term}” vai a zero. Os dados admitem até {high:.2g} {unit}.</translation>
  </message>
  <message>
   <source>The data do not show that the term “{term}” is needed: its interval reaches zero.</source>
   <translation>Os dados não mostram que o termo “{term}” seja necessário: seu intervalo chega a zero.</translation>
  </message>
  <message>
   <source>The term “{term}” rests on too few loops, so it takes the whole network's value.</source>
   <translation>O termo “{term}” se apoia em poucos circuitos, por isso recebe o valor da rede inteira.</translation>
  </message>
  <message>
   <source>The term “{term}” cannot be estimated: only loops show it, and there is none.</source>
   <translation>O termo “{term}” não pode ser estimado: só os circuitos o revelam, e não há nenhum.</translation>
  </message>
  <message>
   <source>Group {group}: {text}</source>
   <translation>Grupo {group}: {text}</translation>
  </message>
  <message>
   <source>The group {groups} has too few loops and repeated runs, so it takes the precision of the whole network.</source>
   <translation>O grupo {groups} tem poucos circuitos e caminhamentos repetidos, por isso recebe a precisão da rede inteira.</translation>
  </message>
  <message>
   <source>The groups {groups} have too few loops and repeated runs, so they take the precision of the whole network.</source>
   <translation>Os grupos {groups} têm poucos circuitos e caminhamentos repetidos, por isso recebem a precisão da rede inteira.</translation>
  </message>
  <message>
   <source>Join small groups, close more loops, or repeat more sections.</source>
   <translation>Junte os grupos pequenos, feche mais circuitos ou repita mais seções.</translation>
  </message>
  <message>
   <source>The group {groups} has too few loops and repeated runs for a firm estimate. Go by its 95 % intervals.</source>
   <translation>O grupo {groups} tem poucos circuitos e caminhamentos repetidos para uma estimativa firme. Guie-se pelos seus intervalos de 95 %.</translation>
  </message>
  <message>
   <source>The groups {groups} have too few loops and repeated runs for a firm estimate. Go by their 95 % intervals.</source>
   <translation>Os grupos {groups} têm poucos circuitos e caminhamentos repetidos para uma estimativa firme. Guie-se pelos seus intervalos de 95 %.</translation>
  </message>
  <message>
   <source>The network has too few loops and repeated runs for a firm estimate. Go by the 95 % intervals.</source>
   <translation>A rede tem poucos circuitos e caminhamentos repetidos para uma estimativa firme. Guie-se pelos intervalos de 95 %.</translation>
  </message>
  <message>
   <source>Close more loops, or repeat more sections.</source>
   <translation>Feche mais circuitos ou repita mais seções.</translation>
  </message>
  <message>
   <source>Check before use: the estimate rests on too few loops and repeated runs.</source>
   <translation>Confira antes de usar: a estimativa apoia-se em poucos circuitos e caminhamentos repetidos.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/sights.py</name>
  <message>
   <source>{layer}: the field “{field}” is read as zenith angles, which makes most sights steeper than 45°. If that is right, name it zenith. Convert angles that count from the horizon.</source>
   <translation>{layer}: o campo “{field}” é lido como ângulos zenitais, o que dá à maioria das visadas mais de 45° de inclinação. Se estiver certo, chame-o de zenital. Converta os ângulos contados a partir do horizonte.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” gives the height at only one end of each sight, and the other is taken as 0. Add the other field, or set {parameter}.</source>
   <translation>{layer}: o campo “{field}” dá a altura em só uma ponta de cada visada, e a outra é tomada como 0. Adicione o outro campo, ou defina {parameter}.</translation>
  </message>
  <message>
   <source>The two faces differ by {mm:,.1f} mm in height in {lines}. Check their angles and distances.</source>
   <translation>As duas posições da luneta diferem {mm:,.1f} mm no desnível em {lines}. Confira os ângulos e as distâncias.</translation>
  </message>
  <message>
   <source>Repeated sights differ by {mm:,.1f} mm in height in {lines}. Check their values and point names.</source>
   <translation>Visadas repetidas diferem {mm:,.1f} mm no desnível em {lines}. Confira os valores e os nomes dos pontos.</translation>
  </message>
  <message>
   <source>The other sights show an index error of {seconds:.0f}″, which puts this line off by {mm:,.1f} mm: {lines}. Observe it in both faces.</source>
   <translation>As outras visadas mostram um erro de índice de {seconds:.0f}″, que desvia esta linha em {mm:,.1f} mm: {lines}. Observe-a nas duas posições da luneta.</translation>
  </message>
  <message>
   <source>Leveled lines and trig lines each get terms of their own.</source>
   <translation>As linhas niveladas e as trigonométricas recebem termos próprios.</translation>
  </message>
  <message>
   <source>A group with too few loops and repeated runs takes one σ for leveling and trig lines together, which fits neither.</source>
   <translation>Um grupo com poucos circuitos e caminhamentos repetidos recebe um só σ para linhas niveladas e trigonométricas, que não serve a nenhuma delas.</translation>
  </message>
  <message>
   <source>Keep the σ that you gave to those lines, or observe more of them.</source>
   <translation>Mantenha o σ que você deu a essas linhas, ou observe mais linhas desse grupo.</translation>
  </message>
  <message>
   <source>{count} closure holds a trig line, so the tolerances of leveling do not apply to it.</source>
   <translation>{count} fechamento contém uma linha trigonométrica, por isso as tolerâncias do nivelamento geométrico não se aplicam a ele.</translation>
  </message>
  <message>
   <source>{count:,} closures hold a trig line, so the tolerances of leveling do not apply to them.</source>
   <translation>{count} fechamentos contêm uma linha trigonométrica, por isso as tolerâncias do nivelamento geométrico não se aplicam a eles.</translation>
  </message>
  <message>
   <source>The faces and reciprocal sights agree in only one unit of angle: {unit}.</source>
   <translation>As posições da luneta e as visadas recíprocas concordam em uma só unidade de ângulo: {unit}.</translation>
  </message>
  <message>
   <source>The sights are reduced with the default settings. To set their fields, units, precision or refraction, use Reduce total-station sights, and give its lines here.</source>
   <translation>As visadas são reduzidas com as configurações padrão. Para definir os campos, as unidades, a precisão ou a refração, use Reduzir visadas de estação total e informe aqui as linhas resultantes.</translation>
  </message>
  <message>
   <source>Sights: {count:,} from {layer}, of which {excluded:,} excluded. Fields: {fields}.</source>
   <translation>Visadas: {count:,} de {layer}; excluídas: {excluded:,}. Campos: {fields}.</translation>
  </message>
  <message>
   <source>but a distance must be positive. Correct it.</source>
   <translation>mas uma distância deve ser positiva. Corrija o valor.</translation>
  </message>
  <message>
   <source>which is no zenith angle from 0 to 360° or 400 gon, with minutes and seconds below 60. Correct it, or check ANGLE_UNIT.</source>
   <translation>que não é um ângulo zenital de 0 a 360° ou 400 gon, com minutos e segundos abaixo de 60. Corrija o valor, ou confira ANGLE_UNIT.</translation>
  </message>
  <message>
   <source>but a plumb sight needs a slope distance. Give one.</source>
   <translation>mas uma visada a prumo precisa da distância inclinada. Informe-a.</translation>
  </message>
  <message>
   <source>The two directions differ by {mm:,.1f} mm in {lines}, which would need a refraction of k = {k:,.1f}. Check the angles, and the heights of instrument and target.</source>
   <translation>Os dois sentidos diferem {mm:,.1f} mm em {lines}, o que exigiria uma refração de k = {k:,.1f}. Confira os ângulos e as alturas do instrumento e do alvo.</translation>
  </message>
  <message>
   <source>The two directions differ by {mm:,.1f} mm in {lines}. Check the distances, and the heights of instrument and target.</source>
   <translation>Os dois sentidos diferem {mm:,.1f} mm em {lines}. Confira as distâncias e as alturas do instrumento e do alvo.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is used as the slope distance, but does not fit the angle and the horizontal distance in {lines}. Check all three.</source>
   <translation>{layer}: o campo “{field}” é usado como distância inclinada, mas não condiz com o ângulo e a distância horizontal em {lines}. Confira os três.</translation>
  </message>
  <message>
   <source>{layer}: the angles in the field “{field}” are near 3.75°, which is how a spreadsheet stores 90:00:00 as a time. If so, multiply them by 24.</source>
   <translation>{layer}: os ângulos do campo “{field}” ficam perto de 3,75°, que é como uma planilha guarda 90:00:00 como hora. Se for o caso, multiplique-os por 24.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is read as decimal degrees, but its values all look like packed DD.MMSS. If they are, name it zenith_dms. Or set ANGLE_UNIT in Reduce total-station sights.</source>
   <translation>{layer}: o campo “{field}” é lido em graus decimais, mas todos os valores parecem estar no formato GG.MMSS. Se estiverem, chame-o de zenith_dms. Ou defina ANGLE_UNIT em Reduzir visadas de estação total.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit and is taken as metres, but another is in feet. Set HEIGHT_UNIT.</source>
   <translation>{layer}: o campo “{field}” não indica a unidade e é tomado em metros, mas outro está em pés. Defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” gives {value:g} m in {lines}, which is more than a tripod or a pole. Check it and its unit.</source>
   <translation>{layer}: o campo “{field}” dá {value:g} m em {lines}, mais do que um tripé ou um bastão. Confira o valor e a unidade.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” may hold an angle, a distance or a height of the sights, and is not used. If it does, choose it among the fields of Reduce total-station sights. If not, remove it.</source>
   <translation>{layer}: o campo “{field}” pode conter um ângulo, uma distância ou uma altura das visadas, e não é usado. Se contém, escolha-o entre os campos de Reduzir visadas de estação total. Se não, remova-o.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” differs among sights that became one line: {lines}. If the points may have moved, reduce each visit by itself.</source>
   <translation>{layer}: o campo “{field}” difere entre visadas que formaram uma só linha: {lines}. Se os pontos podem ter se movido, reduza cada campanha em separado.</translation>
  </message>
  <message>
   <source>The trig lines have no σ of their own, so their weights are a guess, and no tolerance judges them.</source>
   <translation>As linhas trigonométricas não têm σ próprio, por isso seus pesos são uma suposição, e nenhuma tolerância as avalia.</translation>
  </message>
  <message>
   <source>Give each trig line a sigma_mm, as Reduce total-station sights does.</source>
   <translation>Dê um sigma_mm a cada linha trigonométrica, como faz Reduzir visadas de estação total.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/messages/tables.py</name>
  <message>
   <source>{layer}: the field “{field}” is not the mean of the runs in {lines}. The runs are used.</source>
   <translation>{layer}: o campo “{field}” não é a média dos caminhamentos em {lines}. Usam-se os caminhamentos.</translation>
  </message>
  <message>
   <source>it is control, but has no height in the field “{field}”. Give its height, or the role new.</source>
   <translation>a RN é de controle, mas não tem altitude no campo “{field}”. Informe a altitude ou atribua a função new.</translation>
  </message>
  <message>
   <source>the field “{field}” is empty, and a value is needed. Fill it in, or remove the row.</source>
   <translation>o campo “{field}” está vazio, e é preciso um valor. Preencha-o ou remova o registro.</translation>
  </message>
  <message>
   <source>its {end} has no benchmark within {distance:g}. Raise SNAP_TOLERANCE, or add from and to fields.</source>
   <translation>o {end} da linha não tem nenhuma RN a até {distance:g}. Aumente SNAP_TOLERANCE ou adicione os campos from e to.</translation>
  </message>
  <message>
   <source>its geometry has no length to weight it by. Draw it, add a length field, or choose another weighting.</source>
   <translation>a geometria não tem comprimento que sirva à ponderação. Desenhe-a, adicione um campo de comprimento ou escolha outra ponderação.</translation>
  </message>
  <message>
   <source>the line runs from {id} to itself. Correct one end, or exclude the line.</source>
   <translation>a linha começa e termina em {id}. Corrija um dos extremos ou marque a linha como excluída.</translation>
  </message>
  <message>
   <source>its {end} is within {distance:g} of several benchmarks: {ids}. Reduce SNAP_TOLERANCE, or add from and to fields.</source>
   <translation>o {end} da linha está a até {distance:g} de várias RNs: {ids}. Reduza SNAP_TOLERANCE ou adicione os campos from e to.</translation>
  </message>
  <message>
   <source>it has fewer values than the header has names, and blanks cannot show which is missing. Separate the columns with semicolons or tabs.</source>
   <translation>tem menos valores do que há nomes no cabeçalho, e os espaços não permitem saber qual falta. Separe as colunas com ponto e vírgula ou tabulação.</translation>
  </message>
  <message>
   <source>it has more values than the header has names: {values}. Put quotes round a value that holds the separator, as a decimal comma may.</source>
   <translation>tem mais valores do que há nomes no cabeçalho: {values}. Ponha entre aspas o valor que contiver o separador, como pode ocorrer com a vírgula decimal.</translation>
  </message>
  <message>
   <source>its height {height} conflicts with {other} in {place}. Keep one of them.</source>
   <translation>a altitude {height} conflita com {other}, no {place}. Mantenha só uma delas.</translation>
  </message>
  <message>
   <source>its role or sigma conflicts with that in {place}. Keep one of them.</source>
   <translation>a função ou o sigma conflita com o que consta no {place}. Mantenha só um dos registros.</translation>
  </message>
  <message>
   <source>the field “{field}” holds “{value}”, {reason}</source>
   <translation>o campo “{field}” contém “{value}”, {reason}</translation>
  </message>
  <message>
   <source>it is weighted, which needs a sigma. Add a field sigma_mm, or set HEIGHT_SIGMA_FIELD.</source>
   <translation>a RN é ponderada, o que exige um sigma. Adicione um campo sigma_mm ou defina HEIGHT_SIGMA_FIELD.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” grows from each line to the next, as a chainage does. If it is each line's own length, set LENGTH_FIELD to it.</source>
   <translation>{layer}: o campo “{field}” cresce de cada linha para a seguinte, como uma distância acumulada. Se for o comprimento de cada linha, indique-o em LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is taken as “{meaning}” for want of a better one. If that is wrong, set {parameter}, or COLUMNS in Compute heights.</source>
   <translation>{layer}: o campo “{field}” é tomado como “{meaning}” por falta de outro melhor. Se estiver errado, defina {parameter}, ou, em Calcular altitudes, use COLUMNS.</translation>
  </message>
  <message>
   <source>{layer}: the ids are taken from “{id}”, but the field “{field}” also holds ids that the lines use. Name the right one in ID_FIELD, or in COLUMNS in Compute heights.</source>
   <translation>{layer}: os identificadores vêm de “{id}”, mas o campo “{field}” também contém identificadores que as linhas usam. Defina ID_FIELD com o campo certo, ou, em Calcular altitudes, use COLUMNS.</translation>
  </message>
  <message>
   <source>{layer}: these look commented out, but are read as lines. Remove them: {lines}.</source>
   <translation>{layer}: estes registros parecem comentários, mas são lidos como linhas. Remova-os: {lines}.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” has no correction for {lines}. Correct all the lines together.</source>
   <translation>{layer}: o campo “{field}” não tem correção para {lines}. Corrija todas as linhas juntas.</translation>
  </message>
  <message>
   <source>Two line ends nearly meet, and are taken as two benchmarks: {pairs}. If they are one, snap them together, or set SNAP_TOLERANCE to {distance:.2g}.</source>
   <translation>Duas extremidades de linha quase se encontram, e são tomadas como duas RNs: {pairs}. Se forem uma só, una-as, ou defina SNAP_TOLERANCE como {distance:.2g}.</translation>
  </message>
  <message>
   <source>Line ends nearly meet in {count:,} places, and are taken as separate benchmarks: {pairs}. If they belong together, snap them, or set SNAP_TOLERANCE to {distance:.2g}.</source>
   <translation>Extremidades de linha quase se encontram em {count:,} lugares, e são tomadas como RNs distintas: {pairs}. Se forem as mesmas, una-as, ou defina SNAP_TOLERANCE como {distance:.2g}.</translation>
  </message>
  <message>
   <source>Lines join only at their ends, and these benchmarks lie midway along a line: {places}. Split the line there if it is to be levelled to them.</source>
   <translation>As linhas só se ligam pelas extremidades, e estas RNs ficam no meio de uma linha: {places}. Divida a linha ali se o nivelamento deve passar por elas.</translation>
  </message>
  <message>
   <source>The tables share no id with letters outside A to Z: the lines have {lines}, and the benchmarks {benchmarks}. If these are garbled, set ENCODING, or save both files as UTF-8.</source>
   <translation>As tabelas não têm em comum nenhum identificador com letras fora de A a Z: as linhas têm {lines}, e as RNs, {benchmarks}. Se estiverem ilegíveis, defina ENCODING ou salve os dois arquivos em UTF-8.</translation>
  </message>
  <message>
   <source>Not every line has a date, so each level file is taken as one epoch. If that is right, set EPOCH_FIELD to “file”. If not, add a field that gives each line's epoch.</source>
   <translation>Nem toda linha tem data, e cada arquivo de nível é tomado como uma época. Se estiver certo, escolha “file” em EPOCH_FIELD. Se não, acrescente um campo com a época de cada linha.</translation>
  </message>
  <message>
   <source>The epochs follow their dates, though their names or layers have another order: {epochs}.</source>
   <translation>As épocas seguem as suas datas, embora os nomes ou as camadas tenham outra ordem: {epochs}.</translation>
  </message>
  <message>
   <source>The names in “{field}” do not show which epoch came first, so they are taken in the order of the rows: {epochs}. In the wrong order, settlement reads as heave. Number or date the epochs.</source>
   <translation>Os nomes em “{field}” não mostram qual época veio primeiro, e são tomados na ordem dos registros: {epochs}. Na ordem errada, um recalque parece soerguimento. Numere ou date as épocas.</translation>
  </message>
  <message>
   <source>Epoch {one} has a line dated {late}, after epoch {other} began on {early}. Check both.</source>
   <translation>A época {one} tem uma linha de {late}, depois de a época {other} começar em {early}. Confira as duas.</translation>
  </message>
  <message>
   <source>The field “{field}” gives gravity only to the nearest 1,000 mGal. That can put a height off by 50 mm for each 100 m of climb.</source>
   <translation>O campo “{field}” dá a gravidade arredondada para 1.000 mGal. Isso pode desviar uma altitude em 50 mm a cada 100 m de subida.</translation>
  </message>
  <message>
   <source>The field “{field}” and the geometry disagree on the latitude of {ids}. The field is used: check that it holds decimal degrees, negative in the south.</source>
   <translation>O campo “{field}” e a geometria discordam quanto à latitude de {ids}. Vale o campo: confira se ele contém graus decimais, negativos ao sul.</translation>
  </message>
  <message>
   <source>There are no rates, because these epochs have no date: {epochs}.</source>
   <translation>Não há velocidades, pois estas épocas não têm data: {epochs}.</translation>
  </message>
  <message>
   <source>Rejected before, and not tested again for want of a usable end, value or weight: {lines}.</source>
   <translation>Rejeitadas antes, e não testadas de novo por falta de extremo, valor ou peso utilizável: {lines}.</translation>
  </message>
  <message>
   <source>assumed</source>
   <translation>suposta</translation>
  </message>
  <message>
   <source>as in the step before</source>
   <translation>como na etapa anterior</translation>
  </message>
  <message>
   <source>as given</source>
   <translation>conforme informado</translation>
  </message>
  <message>
   <source>by its heading</source>
   <translation>pelo cabeçalho</translation>
  </message>
  <message>
   <source>by its values</source>
   <translation>pelos valores</translation>
  </message>
  <message>
   <source>Accepted: {reason}</source>
   <translation>Aceita: {reason}</translation>
  </message>
  <message>
   <source>Amendment {number} accepts the doubt “{code}”, which does not arise there.</source>
   <translation>A emenda {number} aceita a dúvida “{code}”, que não ocorre ali.</translation>
  </message>
  <message>
   <source>The input has {count} amendment.</source>
   <translation>A entrada tem {count} emenda.</translation>
  </message>
  <message>
   <source>The input has {count:,} amendments.</source>
   <translation>A entrada tem {count:,} emendas.</translation>
  </message>
  <message>
   <source>COLUMNS has entries that concern none of the inputs: {columns}</source>
   <translation>COLUMNS tem itens que não se referem a nenhuma das entradas: {columns}</translation>
  </message>
  <message>
   <source>{layer} has positions in “{x}” and “{y}”. Give their CRS to have the results drawn.</source>
   <translation>{layer} tem posições em “{x}” e “{y}”. Informe o SRC para que os resultados sejam desenhados.</translation>
  </message>
  <message>
   <source>{layer}: positions from “{x}” and “{y}”, in {crs}.</source>
   <translation>{layer}: posições de “{x}” e “{y}”, em {crs}.</translation>
  </message>
  <message>
   <source>{layer}: “{x}” and “{y}” are not degrees, so nothing is drawn. Choose their own CRS.</source>
   <translation>{layer}: “{x}” e “{y}” não são graus, por isso nada é desenhado. Escolha o SRC correto.</translation>
  </message>
  <message>
   <source>{layer}: the step before read it by {fields}, which it no longer has. Give the settings again, and delete the field read_as.</source>
   <translation>{layer}: a etapa anterior a leu por {fields}, que ela não tem mais. Informe de novo as configurações e apague o campo read_as.</translation>
  </message>
  <message>
   <source>To read it that way, set COLUMNS to: {columns}</source>
   <translation>Para ler desse modo, defina COLUMNS como: {columns}</translation>
  </message>
  <message>
   <source>As read, {id} is at {own}; read the other way, at {other}.</source>
   <translation>Como foi lido, {id} fica em {own}; lido do outro modo, em {other}.</translation>
  </message>
  <message>
   <source>As read, {own}; read the other way, {other}.</source>
   <translation>Como foi lido, {own}; lido do outro modo, {other}.</translation>
  </message>
  <message>
   <source>the survey passes</source>
   <translation>o levantamento passa</translation>
  </message>
  <message>
   <source>the survey is in doubt</source>
   <translation>o levantamento fica em dúvida</translation>
  </message>
  <message>
   <source>the survey fails</source>
   <translation>o levantamento é reprovado</translation>
  </message>
  <message>
   <source>{count} closure fails</source>
   <translation>{count} fechamento é reprovado</translation>
  </message>
  <message>
   <source>{count:,} closures fail</source>
   <translation>{count:,} fechamentos são reprovados</translation>
  </message>
  <message>
   <source>{count} line has no σ, and takes {sigma:g} mm times the root of its length in km, or else of its setups.</source>
   <translation>{count} linha não tem σ, e recebe {sigma:g} mm vezes a raiz do seu comprimento em km, ou então dos seus lances.</translation>
  </message>
  <message>
   <source>{count:,} lines have no σ, and take {sigma:g} mm times the root of their length in km, or else of their setups.</source>
   <translation>{count:,} linhas não têm σ, e recebem {sigma:g} mm vezes a raiz do seu comprimento em km, ou então dos seus lances.</translation>
  </message>
  <message>
   <source>SIGMA0 is that of the step before.</source>
   <translation>SIGMA0 é o da etapa anterior.</translation>
  </message>
  <message>
   <source>{layer} has its control beside its lines, in the fields {fields}.</source>
   <translation>{layer} tem o controle ao lado das linhas, nos campos {fields}.</translation>
  </message>
  <message>
   <source>The control is taken from {layer}.</source>
   <translation>O controle é tomado de {layer}.</translation>
  </message>
  <message>
   <source>{layer} has only adjusted heights. The points that were held there are fixed at them.</source>
   <translation>{layer} só tem altitudes ajustadas. Os pontos que ali serviram de controle são fixados nelas.</translation>
  </message>
  <message>
   <source>{file} is read by its own headings, which contradict these entries of COLUMNS: {columns}. To say which file they are for, put file=NAME before them.</source>
   <translation>{file} é lido pelos próprios cabeçalhos, que contradizem estas entradas de COLUMNS: {columns}. Para dizer a que arquivo se destinam, ponha file=NOME antes delas.</translation>
  </message>
  <message>
   <source>{layer} has control beside its lines that is not used, because BENCHMARKS is given: {names}. Bring the two to agree, or leave BENCHMARKS out.</source>
   <translation>{layer} tem, ao lado das linhas, controle que não é usado, porque BENCHMARKS foi informado: {names}. Faça os dois concordarem, ou omita BENCHMARKS.</translation>
  </message>
  <message>
   <source>{file} gives heights for {names}, and is not used. If it is the control, give it as BENCHMARKS.</source>
   <translation>{file} dá altitudes para {names} e não é usado. Se for o controle, informe-o como BENCHMARKS.</translation>
  </message>
  <message>
   <source>{file} holds a table of numbers that was not understood, and is not used. If it is leveling, name its columns in COLUMNS. If not, move it out of the folder.</source>
   <translation>{file} contém uma tabela de números que não foi entendida e não é usada. Se for nivelamento, indique suas colunas em COLUMNS. Se não, retire-o da pasta.</translation>
  </message>
  <message>
   <source>Neither a length nor a number of setups is known for every line of the inputs, so all lines are weighted equally. Give all the inputs the same kind of weight.</source>
   <translation>Nem o comprimento nem o número de lances é conhecido para todas as linhas das entradas, por isso todas têm o mesmo peso. Dê a todas as entradas o mesmo tipo de peso.</translation>
  </message>
  <message>
   <source>Only some inputs have a field of weights: {files}. Those cannot be compared with the lengths, setups or σ of the others. Give all the inputs the same kind of weight.</source>
   <translation>Só algumas entradas têm um campo de pesos: {files}. Eles não podem ser comparados com os comprimentos, lances ou σ das outras. Dê a todas as entradas o mesmo tipo de peso.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit, and is read as {unit}, as the height differences are. It could be {other}. Set LENGTH_UNIT.</source>
   <translation>{layer}: o campo “{field}” não indica unidade e é lido em {unit}, como os desníveis. Poderia ser {other}. Defina LENGTH_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit and is taken as kilometres, but a typical length of {value:g} could be {other}. Set LENGTH_UNIT.</source>
   <translation>{layer}: o campo “{field}” não indica unidade e é tomado em quilômetros, mas um comprimento típico de {value:g} poderia ser {other}. Defina LENGTH_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: beside the field “{field}”, the heights in “{height}” may be above the ellipsoid, and not above sea level. If they are the right ones, name them in HEIGHT_FIELD, or in COLUMNS in Compute heights.</source>
   <translation>{layer}: ao lado do campo “{field}”, as altitudes em “{height}” podem ser sobre o elipsoide, e não sobre o nível do mar. Se forem as corretas, defina HEIGHT_FIELD com elas, ou, em Calcular altitudes, use COLUMNS.</translation>
  </message>
  <message>
   <source>{layer}: the fields “{field}” and “{target}” look like the heights of the instrument and the target, and are not used. Add the first to the height differences and subtract the second; or rename the fields if that is done.</source>
   <translation>{layer}: os campos “{field}” e “{target}” parecem as alturas do instrumento e do alvo, e não são usados. Some a primeira aos desníveis e subtraia a segunda; ou renomeie os campos se isso já foi feito.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” seems to reject lines that are in use: {lines}. To leave a line out, give it 1 in a field named excluded.</source>
   <translation>{layer}: o campo “{field}” parece rejeitar linhas que estão em uso: {lines}. Para deixar uma linha de fora, dê-lhe 1 em um campo chamado excluded.</translation>
  </message>
  <message>
   <source>There is no role field, so the {count} benchmark with a height is fixed.</source>
   <translation>Não há campo de papel, por isso {count} RN com altitude é fixa.</translation>
  </message>
  <message>
   <source>There is no role field, so the {count:,} benchmarks with a height are fixed.</source>
   <translation>Não há campo de papel, por isso as {count:,} RNs com altitude são fixas.</translation>
  </message>
  <message>
   <source>{layer} does not state its code page, so {encoding} is assumed. If accents look wrong, set the encoding.</source>
   <translation>{layer} não declara sua codificação, por isso se presume {encoding}. Se os acentos saírem errados, defina a codificação.</translation>
  </message>
  <message>
   <source>Each row holds two runs. The back run, in “{field}”, has the opposite sign to the forward one. A length or a sigma is that of one run.</source>
   <translation>Cada registro tem dois caminhamentos. A volta, em “{field}”, tem sinal oposto ao da ida. Comprimento e sigma são os de um caminhamento.</translation>
  </message>
  <message>
   <source>Each row holds two runs. The back run, in “{field}”, has the same sign as the forward one. A length or a sigma is that of one run.</source>
   <translation>Cada registro tem dois caminhamentos. A volta, em “{field}”, tem o mesmo sinal da ida. Comprimento e sigma são os de um caminhamento.</translation>
  </message>
  <message>
   <source>Benchmarks: {count:,} from {layer}.</source>
   <translation>Referências de nível: {count:,} de {layer}.</translation>
  </message>
  <message>
   <source>Released control (released = 1) is adjusted as new, and its given height is not held: {ids}.</source>
   <translation>O controle liberado (released = 1) é ajustado como novo, e sua altitude dada não é mantida: {ids}.</translation>
  </message>
  <message>
   <source>Control that was released before is tested again: {ids}.</source>
   <translation>O controle liberado antes é testado de novo: {ids}.</translation>
  </message>
  <message>
   <source>The corrections in the field {field} ({kinds}) are added to the height differences.</source>
   <translation>As correções do campo {field} ({kinds}) são somadas aos desníveis.</translation>
  </message>
  <message>
   <source>Datum: {control}.</source>
   <translation>Datum: {control}.</translation>
  </message>
  <message>
   <source>Latitudes come from the geometry.</source>
   <translation>As latitudes vêm da geometria.</translation>
  </message>
  <message>
   <source>There is no length field, so lengths come from the line geometry, on the ellipsoid.</source>
   <translation>Não há campo de comprimento, por isso os comprimentos vêm da geometria das linhas, sobre o elipsoide.</translation>
  </message>
  <message>
   <source>The {count:,} epochs, in order: {epochs}.</source>
   <translation>As {count:,} épocas, em ordem: {epochs}.</translation>
  </message>
  <message>
   <source>The dates of {layer} fall into {count:,} epochs. To group them otherwise, set EPOCH_GAP.</source>
   <translation>As datas de {layer} formam {count:,} épocas. Para agrupá-las de outro modo, informe EPOCH_GAP.</translation>
  </message>
  <message>
   <source>Datum: free. No height is held, so the heights are relative, with a mean of 0 in each connected part.</source>
   <translation>Datum: livre. Nenhuma altitude é fixa, por isso as altitudes são relativas, com média 0 em cada parte conexa.</translation>
  </message>
  <message>
   <source>Gravity from the field {field}, in {units}.</source>
   <translation>Gravidade do campo {field}, em {units}.</translation>
  </message>
  <message>
   <source>In the field {field}, these spellings are taken as one group: {names}.</source>
   <translation>No campo {field}, estas grafias são tratadas como um só grupo: {names}.</translation>
  </message>
  <message>
   <source>Line ends that touch no benchmark become new ones, and those within {distance:g} layer units of each other are the same: {ids}.</source>
   <translation>As extremidades de linha que não tocam nenhuma RN viram RNs novas, e as que distam até {distance:g} unidades da camada entre si são a mesma: {ids}.</translation>
  </message>
  <message>
   <source>Latitudes from the field {field}, in decimal degrees.</source>
   <translation>Latitudes do campo {field}, em graus decimais.</translation>
  </message>
  <message>
   <source>Lines: {count:,} from {layer}, of which {excluded:,} excluded.</source>
   <translation>Linhas: {count:,} de {layer}, das quais {excluded:,} excluídas.</translation>
  </message>
  <message>
   <source>{count} line that Detect outliers rejected before is tested again.</source>
   <translation>{count} linha que Detectar outliers rejeitou antes é testada de novo.</translation>
  </message>
  <message>
   <source>{count:,} lines that Detect outliers rejected before are tested again.</source>
   <translation>{count:,} linhas que Detectar outliers rejeitou antes são testadas de novo.</translation>
  </message>
  <message>
   <source>MRA weights do not describe the real errors, so the check against the expected precision (the global test) says little.</source>
   <translation>Os pesos MRA não descrevem os erros reais, por isso a comparação com a precisão esperada (o teste global) diz pouco.</translation>
  </message>
  <message>
   <source>SIGMA0 is unknown, so the tests use the precision that the data themselves show.</source>
   <translation>SIGMA0 é desconhecido, por isso os testes usam a precisão que os próprios dados mostram.</translation>
  </message>
  <message>
   <source>{count} line is not in the plan (planned = 0), and is left out.</source>
   <translation>{count} linha não está no plano (planned = 0) e fica de fora.</translation>
  </message>
  <message>
   <source>{count:,} lines are not in the plan (planned = 0), and are left out.</source>
   <translation>{count:,} linhas não estão no plano (planned = 0) e ficam de fora.</translation>
  </message>
  <message>
   <source>{count} row has only one run.</source>
   <translation>{count} registro tem um só caminhamento.</translation>
  </message>
  <message>
   <source>{count:,} rows have only one run.</source>
   <translation>{count:,} registros têm um só caminhamento.</translation>
  </message>
  <message>
   <source>Columns of {file}: {columns}.</source>
   <translation>Colunas de {file}: {columns}.</translation>
  </message>
  <message>
   <source>The runs of a section also share an error, whose σ is in the field {field}.</source>
   <translation>Os caminhamentos de uma seção também compartilham um erro, cujo σ está no campo {field}.</translation>
  </message>
  <message>
   <source>{file}: using the sheet “{sheet}”.</source>
   <translation>{file}: usando a planilha “{sheet}”.</translation>
  </message>
  <message>
   <source>Weights: 1/σ², with σ from the field {field}, in {unit}, taken as known.</source>
   <translation>Pesos: 1/σ², com σ do campo {field}, em {unit}, considerado conhecido.</translation>
  </message>
  <message>
   <source>There are no from and to fields, so each line end takes the benchmark within {distance:g} layer units.</source>
   <translation>Não há campos from e to, por isso cada extremo de linha recebe a RN situada a até {distance:g} unidades da camada.</translation>
  </message>
  <message>
   <source>{layer}: read as {encoding} text, separated by {separator}.</source>
   <translation>{layer}: leitura como texto {encoding}, separado por {separator}.</translation>
  </message>
  <message>
   <source>{layer}: passed over as titles or comments: file line {lines}.</source>
   <translation>{layer}: títulos ou comentários ignorados: linha do arquivo {lines}.</translation>
  </message>
  <message>
   <source>The lines hold an estimated precision, which is not used. To use it, set SIGMA_FIELD = vc_sigma.</source>
   <translation>As linhas têm uma precisão estimada, que não é usada. Para usá-la, defina SIGMA_FIELD = vc_sigma.</translation>
  </message>
  <message>
   <source>Weights: {how}, with σ = {sigma:g} {unit}.</source>
   <translation>Pesos: {how}, com σ = {sigma:g} {unit}.</translation>
  </message>
  <message>
   <source>which is ambiguous: it could have a decimal mark or a thousands separator. Set the decimal mark.</source>
   <translation>que é ambíguo: o separador pode ser decimal ou de milhar. Defina o separador decimal.</translation>
  </message>
  <message>
   <source>but the sigma of a weighted benchmark must be positive. Correct it, or make it fixed.</source>
   <translation>mas o sigma de uma RN ponderada deve ser positivo. Corrija o valor ou atribua a função fixed.</translation>
  </message>
  <message>
   <source>but with no field for the epoch, every line needs a date.</source>
   <translation>mas, sem um campo para a época, toda linha precisa de uma data.</translation>
  </message>
  <message>
   <source>which is infinite. Correct it.</source>
   <translation>que é infinito. Corrija o valor.</translation>
  </message>
  <message>
   <source>which is no date, or not written like the others. Write it as 2024-03-31.</source>
   <translation>que não é uma data, ou não está escrita como as outras. Escreva-a como 2024-03-31.</translation>
  </message>
  <message>
   <source>which is neither yes nor no. Use 1 or 0.</source>
   <translation>que não é sim nem não. Use 1 ou 0.</translation>
  </message>
  <message>
   <source>which is neither yes nor no. Use 1 to exclude the line, or 0.</source>
   <translation>que não é sim nem não. Use 1 para excluir a linha do ajustamento, ou 0.</translation>
  </message>
  <message>
   <source>which is not gravity: that is near 9.8 m/s², 980 Gal or 980,000 mGal. An anomaly will not do. Give the full value at the surface, or leave the cell empty.</source>
   <translation>que não é a gravidade: ela fica perto de 9,8 m/s², 980 Gal ou 980.000 mGal. Uma anomalia não serve. Informe o valor completo na superfície, ou deixe a célula vazia.</translation>
  </message>
  <message>
   <source>which is not a latitude in decimal degrees. Correct it.</source>
   <translation>que não é uma latitude em graus decimais. Corrija o valor.</translation>
  </message>
  <message>
   <source>which is not a number. Correct it.</source>
   <translation>que não é um número. Corrija o valor.</translation>
  </message>
  <message>
   <source>which names no run. Use forward or back, or leave it empty.</source>
   <translation>que não indica um caminhamento. Use ida ou volta, ou deixe vazio.</translation>
  </message>
  <message>
   <source>which does not name two benchmarks. Correct it.</source>
   <translation>que não indica duas RNs. Corrija-o.</translation>
  </message>
  <message>
   <source>which is not a staff's temperature in °C. Correct it.</source>
   <translation>que não é uma temperatura de mira em °C. Corrija o valor.</translation>
  </message>
  <message>
   <source>which has no unit, though other cells have one. Add its unit.</source>
   <translation>que não tem unidade, embora outras células tenham. Acrescente a unidade.</translation>
  </message>
  <message>
   <source>but a sigma cannot be negative or absurd. Correct it.</source>
   <translation>mas um sigma não pode ser negativo nem absurdo. Corrija-o.</translation>
  </message>
  <message>
   <source>but it gives the weight, so it must be positive and of a sensible size. Correct it, or exclude the line.</source>
   <translation>mas esse valor define o peso e, por isso, deve ser positivo e de magnitude razoável. Corrija-o ou marque a linha como excluída.</translation>
  </message>
  <message>
   <source>which is far too large. Correct it, or check the unit.</source>
   <translation>que é grande demais. Corrija o valor ou verifique a unidade.</translation>
  </message>
  <message>
   <source>which is an unknown role. Use fixed, weighted, datum or new.</source>
   <translation>que é uma função desconhecida. Use fixed (fixa), weighted (ponderada), datum ou new (nova).</translation>
  </message>
  <message>
   <source>Every benchmark is fixed, so no height is computed. If some heights are only approximate, add a role field.</source>
   <translation>Todas as RNs são fixas, por isso nenhuma altitude é calculada. Se algumas altitudes forem apenas aproximadas, acrescente um campo de função.</translation>
  </message>
  <message>
   <source>The field “{field}” makes no benchmark control. Give at least one the role fixed.</source>
   <translation>O campo “{field}” não torna nenhuma RN de controle. Dê a pelo menos uma a função fixed.</translation>
  </message>
  <message>
   <source>{layer} has no height field, so it gives no control. If one of {fields} is the height, set HEIGHT_FIELD, or COLUMNS in Compute heights.</source>
   <translation>{layer} não tem campo de altitude, por isso não fornece controle. Se a altitude for um dos campos {fields}, defina HEIGHT_FIELD, ou, em Calcular altitudes, use COLUMNS.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is taken to release control, as after Detect outliers. If it means something else, rename it.</source>
   <translation>{layer}: o campo “{field}” é tomado como liberação de controle, como após Detectar outliers. Se significar outra coisa, renomeie-o.</translation>
  </message>
  <message>
   <source>{layer}: one of the two runs seems to have the wrong sign in {lines}.</source>
   <translation>{layer}: um dos dois caminhamentos parece ter o sinal errado em {lines}.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” keeps a doubt from the step that read the file. Delete the field once you have settled it.</source>
   <translation>{layer}: o campo “{field}” guarda uma dúvida da etapa que leu o arquivo. Apague o campo depois de resolvê-la.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit and is taken as metres, but a typical value of {value:g} looks like millimetres. Set HEIGHT_UNIT.</source>
   <translation>{layer}: o campo “{field}” não indica a unidade e é tomado em metros, mas um valor típico de {value:g} parece estar em milímetros. Defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is taken as {unit}, but then a typical line is only {value:g} {unit} long. Set LENGTH_UNIT.</source>
   <translation>{layer}: o campo “{field}” é tomado em {unit}, mas assim uma linha típica tem só {value:g} {unit}. Defina LENGTH_UNIT.</translation>
  </message>
  <message>
   <source>The height differences are taken in {dh} and the heights in {height}, but only one of the fields names its unit. If both are feet, set HEIGHT_UNIT.</source>
   <translation>Os desníveis são tomados em {dh} e as altitudes em {height}, mas só um dos campos indica a sua unidade. Se ambos estiverem em pés, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>There is no length field and no CRS, so lengths come from the line geometry, taken as metres.</source>
   <translation>Não há campo de comprimento nem SRC, por isso os comprimentos vêm da geometria das linhas, considerada em metros.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit. A typical σ of {value:g} cannot be millimetres, so it is read as {unit}: {mm:g} mm. If that is wrong, set SIGMA_UNIT, or COLUMNS in Compute heights.</source>
   <translation>{layer}: o campo “{field}” não indica a unidade. Um σ típico de {value:g} não pode estar em milímetros, por isso é lido em {unit}: {mm:g} mm. Se estiver errado, defina SIGMA_UNIT, ou, em Calcular altitudes, use COLUMNS.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” gives short and long lines the same σ, so their weights are equal. Set SIGMA_UNIT to say whether it is per √km, per √setup, or each line's own.</source>
   <translation>{layer}: o campo “{field}” dá o mesmo σ a linhas curtas e longas, por isso seus pesos são iguais. Defina SIGMA_UNIT para dizer se ele é por √km, por √lance ou o de cada linha.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is taken as {unit}, but then a typical σ is {value:g} mm, which is unlikely in leveling. Set SIGMA_UNIT.</source>
   <translation>{layer}: o campo “{field}” é tomado em {unit}, mas assim um σ típico é de {value:g} mm, o que é improvável em nivelamento. Defina SIGMA_UNIT.</translation>
  </message>
  <message>
   <source>STAFF_SCALE is in ppm, but {given} looks like a factor. If it is one, give {ppm:.6g}.</source>
   <translation>STAFF_SCALE é em ppm, mas {given} parece um fator. Se for, informe {ppm:.6g}.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” states no unit and is taken as metres, but a title says “{title}”. Set HEIGHT_UNIT.</source>
   <translation>{layer}: o campo “{field}” não indica a unidade e é tomado em metros, mas um título diz “{title}”. Defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: the weights are equal. If “{field}” is a length, a count of setups, a sigma or a weight, set LENGTH_FIELD, SETUPS_FIELD, SIGMA_FIELD or WEIGHT_FIELD to it.</source>
   <translation>{layer}: os pesos são iguais. Se “{field}” for um comprimento, um número de lances, um sigma ou um peso, indique-o em LENGTH_FIELD, SETUPS_FIELD, SIGMA_FIELD ou WEIGHT_FIELD.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like the back run, and is not used. If it is one, set BACK_FIELD to it.</source>
   <translation>{layer}: o campo “{field}” parece ser a volta e não é usado. Se for, indique-o em BACK_FIELD.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like a sigma, and is not used: every given height is held fixed. Add a field named role that says fixed or weighted.</source>
   <translation>{layer}: o campo “{field}” parece ser um sigma e não é usado: toda altitude dada é mantida fixa. Acrescente um campo chamado role que diga fixed ou weighted.</translation>
  </message>
  <message>
   <source>{layer}: the lengths come from the geometry, and differ from the field “{field}”. If that is the length levelled, set LENGTH_FIELD.</source>
   <translation>{layer}: os comprimentos vêm da geometria e diferem do campo “{field}”. Se esse for o comprimento nivelado, defina LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” seems to say which benchmarks are fixed, and is not used. Give each benchmark the role fixed or new, in a field named role.</source>
   <translation>{layer}: o campo “{field}” parece dizer quais RNs são fixas e não é usado. Dê a cada RN o papel fixed ou new, em um campo chamado role.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like a second height difference, and is not used. Set DH_FIELD to the right one, and BACK_FIELD if there are two runs.</source>
   <translation>{layer}: o campo “{field}” parece ser um segundo desnível e não é usado. Defina DH_FIELD com o campo certo, e BACK_FIELD se houver dois caminhamentos.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like a second height, and is not used. Set HEIGHT_FIELD to the right one.</source>
   <translation>{layer}: o campo “{field}” parece ser uma segunda altitude e não é usado. Defina HEIGHT_FIELD com o campo certo.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like a sigma, and is not used. Set SIGMA_FIELD to it to use it, or set WEIGHTING to confirm the weights.</source>
   <translation>{layer}: o campo “{field}” parece ser um sigma e não é usado. Indique-o em SIGMA_FIELD para usá-lo, ou defina WEIGHTING para confirmar os pesos.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” holds signs, and is not used. If they belong to the height differences, put them into that field.</source>
   <translation>{layer}: o campo “{field}” contém sinais e não é usado. Se pertencem aos desníveis, coloque-os naquele campo.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” excludes single runs, but the rows are read as one run each, so it is not followed. Name the two runs in DH_FIELD and BACK_FIELD, or in COLUMNS in Compute heights.</source>
   <translation>{layer}: o campo “{field}” exclui caminhamentos isolados, mas cada registro é lido como um só caminhamento, por isso ele não é seguido. Defina DH_FIELD e BACK_FIELD com os dois caminhamentos, ou, em Calcular altitudes, use COLUMNS.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” holds units, and is not used. If they are those of the height differences, set HEIGHT_UNIT.</source>
   <translation>{layer}: o campo “{field}” contém unidades e não é usado. Se são as dos desníveis, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” looks like a weight, and is not used. Set WEIGHT_FIELD to it to use it, or set WEIGHTING to confirm the weights.</source>
   <translation>{layer}: o campo “{field}” parece ser um peso e não é usado. Indique-o em WEIGHT_FIELD para usá-lo, ou defina WEIGHTING para confirmar os pesos.</translation>
  </message>
  <message>
   <source>The field {field} puts all the lines in one group.</source>
   <translation>O campo {field} põe todas as linhas em um só grupo.</translation>
  </message>
  <message>
   <source>SIGMA0 is not used, because the sigma field gives the weights.</source>
   <translation>SIGMA0 não é usado, porque os pesos vêm do campo de sigma.</translation>
  </message>
  <message>
   <source>The temperatures in the field {field} are not used, because EXPANSION is not set.</source>
   <translation>As temperaturas do campo {field} não são usadas, porque EXPANSION não foi definido.</translation>
  </message>
  <message>
   <source>{file}: using the sheet “{sheet}”. These fit as well, and are not used: {sheets}.</source>
   <translation>{file}: usa-se a planilha “{sheet}”. Estas também servem, e não são usadas: {sheets}.</translation>
  </message>
  <message>
   <source>{text}</source>
   <translation>{text}</translation>
  </message>
  <message>
   <source>Note from {file} on {lines}: {note}</source>
   <translation>Nota de {file} sobre {lines}: {note}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/findings/place.py</name>
  <message>
   <source>row {row}, file line {line}</source>
   <translation>registro {row}, linha do arquivo {line}</translation>
  </message>
  <message>
   <source>row {row}</source>
   <translation>registro {row}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/amendments.py</name>
  <message>
   <source>There are several inputs, so it must name its file.</source>
   <translation>Há várias entradas, por isso ela deve indicar o arquivo.</translation>
  </message>
  <message>
   <source>The input holds “{held}” there.</source>
   <translation>A entrada contém “{held}” nesse lugar.</translation>
  </message>
  <message>
   <source>Its new value is not a number.</source>
   <translation>O novo valor não é um número.</translation>
  </message>
  <message>
   <source>No input has such a row and field.</source>
   <translation>Nenhuma entrada tem esse registro e esse campo.</translation>
  </message>
  <message>
   <source>Amendment {number} is refused ({place}, {field}: “{old}” to “{new}”). {reason}</source>
   <translation>A emenda {number} foi recusada ({place}, {field}: de “{old}” para “{new}”). {reason}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/dates.py</name>
  <message>
   <source>The dates in “{field}” are ambiguous: “{text}” could be {one} or {other} (year-month-day). Set DATE_ORDER to say whether the day or the month comes first.</source>
   <translation>As datas em “{field}” são ambíguas: “{text}” pode ser {one} ou {other} (ano-mês-dia). Informe em DATE_ORDER se o dia ou o mês vem primeiro.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/decoding.py</name>
  <message>
   <source>The encoding {name} is not known. Name one such as cp1250 or cp1252.</source>
   <translation>A codificação {name} é desconhecida. Informe uma como cp1250 ou cp1252.</translation>
  </message>
  <message>
   <source>The text is damaged or is not {name}, at byte {place}. Save the file again as UTF-8.</source>
   <translation>O texto está corrompido ou não é {name}, no byte {place}. Salve o arquivo novamente como UTF-8.</translation>
  </message>
  <message>
   <source>This is not a text table: it holds binary data.</source>
   <translation>Isto não é uma tabela de texto: contém dados binários.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/amending.py</name>
  <message>
   <source>A point needs a name.</source>
   <translation>Um ponto precisa de um nome.</translation>
  </message>
  <message>
   <source>Its new value must be 0 or 1.</source>
   <translation>O novo valor deve ser 0 ou 1.</translation>
  </message>
  <message>
   <source>A length must be above 0.</source>
   <translation>Um comprimento deve ser maior que 0.</translation>
  </message>
  <message>
   <source>No staff has such a reading. Give it in the unit of the others.</source>
   <translation>Nenhuma mira tem essa leitura. Informe-a na unidade das outras.</translation>
  </message>
  <message>
   <source>Several readings on that line have this value. Use the field bs, is or fs.</source>
   <translation>Várias leituras dessa linha têm este valor. Use o campo bs, is ou fs.</translation>
  </message>
  <message>
   <source>That row gives several lines. To exclude one, give the id of its end as the old value.</source>
   <translation>Esse registro dá origem a várias linhas. Para excluir uma, informe como valor antigo o identificador do seu fim.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/book.py</name>
  <message>
   <source>No run has a complete setup, only intermediate sights. The file may be truncated.</source>
   <translation>Nenhum caminhamento tem um lance completo, só visadas intermediárias. O arquivo pode estar truncado.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/closing.py</name>
  <message>
   <source>Closed on {benchmark}, which the instrument numbered {point}.</source>
   <translation>Fechado em {benchmark}, que o instrumento numerou como {point}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/files.py</name>
  <message>
   <source>The folder {folder} holds no level file with a run in it.</source>
   <translation>A pasta {folder} não contém nenhum arquivo de nível com um caminhamento.</translation>
  </message>
  <message>
   <source>{file} is not a file.</source>
   <translation>{file} não é um arquivo.</translation>
  </message>
  <message>
   <source>The file ends without a complete setup in any run. It may be truncated.</source>
   <translation>O arquivo termina sem que nenhum caminhamento tenha um lance completo. Pode estar truncado.</translation>
  </message>
  <message>
   <source>The file is empty.</source>
   <translation>O arquivo está vazio.</translation>
  </message>
  <message>
   <source>This may be an old Excel workbook. Save it as xlsx or CSV.</source>
   <translation>Esta pode ser uma pasta de trabalho antiga do Excel. Salve-a como xlsx ou CSV.</translation>
  </message>
  <message>
   <source>This is another adjuster's network file. Use levelnet:importnetwork.</source>
   <translation>Este é um arquivo de rede de outro programa de ajustamento. Use levelnet:importnetwork.</translation>
  </message>
  <message>
   <source>This is not a level file ({formats}), nor a level book with a header that names its backsights and foresights. It starts with “{text}”.</source>
   <translation>Este não é um arquivo de nível ({formats}), nem uma caderneta com um cabeçalho que indique as rés e as vantes. Ele começa com “{text}”.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/ids.py</name>
  <message>
   <source>The benchmark pattern “{pattern}” is not valid. Write it like BM*, RP? or [A-Z].</source>
   <translation>O padrão de RN “{pattern}” não é válido. Escreva-o como RN*, RP? ou [A-Z].</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/level_format.py</name>
  <message>
   <source>This {format} file has no staff readings. It may come from a total station.</source>
   <translation>Este arquivo {format} não tem leituras de mira. Pode ser de uma estação total.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/arithmetic.py</name>
  <message>
   <source>The book's levels look adjusted, by {mm:+.1f} mm in all. The readings are used.</source>
   <translation>As cotas da caderneta parecem compensadas, em {mm:+.1f} mm no total. São usadas as leituras.</translation>
  </message>
  <message>
   <source>The readings miss the book's level of {point} by {mm:+.1f} mm.</source>
   <translation>As leituras diferem em {mm:+.1f} mm da cota de {point} na caderneta.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/entries.py</name>
  <message>
   <source>The row has more values than the header has names. A decimal comma may need quotes.</source>
   <translation>A linha tem mais valores do que o cabeçalho tem nomes. Uma vírgula decimal pode precisar de aspas.</translation>
  </message>
  <message>
   <source>“{text}” does not say whether this is a backsight, a foresight or an intermediate sight.</source>
   <translation>“{text}” não diz se a visada é de ré, de vante ou intermediária.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/pages.py</name>
  <message>
   <source>{file}: no columns of backsights and foresights with readings in them were found.</source>
   <translation>{file}: não foram encontradas colunas de ré e de vante com leituras.</translation>
  </message>
  <message>
   <source>{file}: COLUMNS ({choices}) fits no columns of backsights and foresights with readings.</source>
   <translation>{file}: COLUMNS ({choices}) não corresponde a colunas de ré e de vante com leituras.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/reading.py</name>
  <message>
   <source>level book</source>
   <translation>caderneta de nivelamento</translation>
  </message>
  <message>
   <source>{file}: “{entry}” in COLUMNS fits no column, or several, or one that is named twice.</source>
   <translation>{file}: “{entry}” em COLUMNS não corresponde a nenhuma coluna, ou corresponde a várias, ou a uma indicada duas vezes.</translation>
  </message>
  <message>
   <source>This row looks like readings, but stands above the header. Put a header on top of them.</source>
   <translation>Esta linha parece conter leituras, mas está acima do cabeçalho. Ponha um cabeçalho acima delas.</translation>
  </message>
  <message>
   <source>The columns of backsights and foresights are not two readings of the same setups. Put runs one under the other, not side by side.</source>
   <translation>As colunas de ré e de vante não são duas leituras dos mesmos lances. Ponha os caminhamentos um abaixo do outro, e não lado a lado.</translation>
  </message>
  <message>
   <source>Readings such as {value:.10g} cannot be in {unit}. Correct the header, or set HEIGHT_UNIT.</source>
   <translation>Leituras como {value:.10g} não podem estar em {unit}. Corrija o cabeçalho ou defina HEIGHT_UNIT.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/reduction.py</name>
  <message>
   <source>This reading has no backsight of the same scale or instrument height.</source>
   <translation>Esta leitura não tem ré na mesma escala ou altura do instrumento.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/setups.py</name>
  <message>
   <source>This reading has no backsight before it. Add the backsight, or the missing start of the book.</source>
   <translation>Esta leitura não tem uma ré antes dela. Acrescente a ré, ou o início da caderneta que falta.</translation>
  </message>
  <message>
   <source>The backsight in line {line} has no foresight, yet another backsight follows.</source>
   <translation>A ré da linha do arquivo {line} não tem vante, mas outra ré vem em seguida.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/levelbook/text.py</name>
  <message>
   <source>A quotation mark opens in line {line} and is not closed. Remove or close it.</source>
   <translation>Há aspas abertas na linha do arquivo {line} que não se fecham. Remova-as ou feche-as.</translation>
  </message>
  <message>
   <source>The spaces in this row do not show which column each value is in. Separate the columns with semicolons or tabs.</source>
   <translation>Os espaços deste registro não mostram em que coluna está cada valor. Separe as colunas com ponto e vírgula ou tabulação.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/lines.py</name>
  <message>
   <source>Intermediate sight at line {line}.</source>
   <translation>Visada intermediária na linha do arquivo {line}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/peg_test.py</name>
  <message>
   <source>There is no leveling besides the test.</source>
   <translation>Não há nivelamento além do teste.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/grid.py</name>
  <message>
   <source>Line {line} looks like data, but stands above the header. Keep one table in the file, with one header on top.</source>
   <translation>A linha {line} do arquivo parece conter dados, mas está acima do cabeçalho. Mantenha uma só tabela no arquivo, com um só cabeçalho no topo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/networkfile/control_lines.py</name>
  <message>
   <source>control-then-lines text</source>
   <translation>texto com o controle seguido das linhas</translation>
  </message>
  <message>
   <source>A count of setups must be whole. Check LENGTH_UNIT.</source>
   <translation>O número de lances deve ser inteiro. Confira LENGTH_UNIT.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/networkfile/draft.py</name>
  <message>
   <source>{id} is already control in line {line}, with other values. Keep one of them.</source>
   <translation>{id} já é de controle na linha do arquivo {line}, com outros valores. Mantenha só uma delas.</translation>
  </message>
  <message>
   <source>{file} is {format}, but holds no leveling lines.</source>
   <translation>{file} é {format}, mas não contém linhas de nivelamento.</translation>
  </message>
  <message>
   <source>A length or a standard deviation cannot be negative.</source>
   <translation>Um comprimento ou um desvio-padrão não pode ser negativo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/networkfile/gama.py</name>
  <message>
   <source>The covariance matrix does not fit the {count} observations before it.</source>
   <translation>A matriz de covariâncias não corresponde às {count} observações anteriores a ela.</translation>
  </message>
  <message>
   <source>The diagonal of a cov-mat must be above 0.</source>
   <translation>A diagonal de uma cov-mat deve ser maior que 0.</translation>
  </message>
  <message>
   <source>The coordinates have no covariance matrix.</source>
   <translation>As coordenadas não têm matriz de covariâncias.</translation>
  </message>
  <message>
   <source>{id} is fixed, but has no height.</source>
   <translation>{id} é fixa, mas não tem altitude.</translation>
  </message>
  <message>
   <source>The record “{name}” has no “{attribute}”.</source>
   <translation>O registro “{name}” não tem “{attribute}”.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/networkfile/reading.py</name>
  <message>
   <source>This is not GNU Gama input, STAR*NET data or control-then-lines text. It starts with “{text}”. A table of lines needs no import. For a level file or a level book, use levelnet:importfieldbook.</source>
   <translation>Isto não é uma entrada do GNU Gama, dados do STAR*NET nem um texto com o controle seguido das linhas. Começa com “{text}”. Uma tabela de linhas não precisa de importação. Para um arquivo de nível ou uma caderneta, use levelnet:importfieldbook.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/networkfile/starnet.py</name>
  <message>
   <source>The unit “{name}” is not known. Use Meters, FeetUS or FeetInt.</source>
   <translation>A unidade “{name}” não é conhecida. Use Meters, FeetUS ou FeetInt.</translation>
  </message>
  <message>
   <source>“{text}” is not two ids. Name another separator with .SEPARATOR.</source>
   <translation>“{text}” não são dois identificadores. Indique outro separador com .SEPARATOR.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/networkfile/xml_tree.py</name>
  <message>
   <source>The XML is cut off or damaged ({reason}). Copy the file again, or mend this line.</source>
   <translation>O XML está cortado ou corrompido ({reason}). Copie o arquivo novamente, ou corrija esta linha do arquivo.</translation>
  </message>
  <message>
   <source>The XML entity {name} is not expanded, for safety. Put its text in its place.</source>
   <translation>Por segurança, a entidade XML {name} não é expandida. Ponha o texto dela no seu lugar.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/records.py</name>
  <message>
   <source>{file} is larger than {limit} MB, the limit for an import. Export the job in parts.</source>
   <translation>{file} tem mais de {limit} MB, o limite para uma importação. Exporte a obra em partes.</translation>
  </message>
  <message>
   <source>{file} cannot be read: {reason}.</source>
   <translation>Não é possível ler {file}: {reason}.</translation>
  </message>
  <message>
   <source>The unit “{name}” is not known. Use one of: {units}.</source>
   <translation>A unidade “{name}” não é conhecida. Use uma destas: {units}.</translation>
  </message>
  <message>
   <source>{file}, line {line}: {message}</source>
   <translation>{file}, linha do arquivo {line}: {message}</translation>
  </message>
  <message>
   <source>Line {line}: {message}</source>
   <translation>Linha do arquivo {line}: {message}</translation>
  </message>
  <message>
   <source>The log has more.</source>
   <translation>Há mais no log.</translation>
  </message>
  <message>
   <source>The record is cut off or damaged at “{text}”. Copy the file from its source again, or mend or delete this line.</source>
   <translation>O registro está cortado ou corrompido em “{text}”. Copie o arquivo da origem novamente, ou corrija ou apague esta linha do arquivo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/schema.py</name>
  <message>
   <source>The columns are: {headings}. Compute heights can be told them in COLUMNS: {columns}</source>
   <translation>As colunas são: {headings}. Em Calcular altitudes, podem ser indicadas em COLUMNS: {columns}</translation>
  </message>
  <message>
   <source>If it is a level book: {columns}</source>
   <translation>Se for uma caderneta: {columns}</translation>
  </message>
  <message>
   <source>COLUMNS: “{entry}” is not a key and its column, as in bs=2. The keys: {keys}.</source>
   <translation>COLUMNS: “{entry}” não é uma chave com sua coluna, como em bs=2. As chaves: {keys}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/sheets.py</name>
  <message>
   <source>Reading a workbook needs the Python package GDAL, which QGIS has. Save it as CSV.</source>
   <translation>Ler uma planilha requer o pacote Python GDAL, que acompanha o QGIS. Salve-a como CSV.</translation>
  </message>
  <message>
   <source>The workbook cannot be read, or has no such sheet. Save it again as xlsx or CSV.</source>
   <translation>A pasta de trabalho não pode ser lida ou não tem essa planilha. Salve-a novamente como xlsx ou CSV.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/log.py</name>
  <message>
   <source>Next: {step}</source>
   <translation>A seguir: {step}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/places/collisions.py</name>
  <message>
   <source>{parameter} would overwrite {place}, which is also given as {other}. Choose another name.</source>
   <translation>{parameter} sobrescreveria {place}, que também foi informado como {other}. Escolha outro nome.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite “{layer}”, which is being edited. Stop editing it first.</source>
   <translation>{parameter} sobrescreveria “{layer}”, que está em edição. Encerre antes a edição.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite {others} at {file}. Choose another name.</source>
   <translation>{parameter} sobrescreveria {others} em {file}. Escolha outro nome.</translation>
  </message>
  <message>
   <source>{parameter} cannot be written to {file}. Choose a folder that exists and may be written.</source>
   <translation>Não é possível gravar {parameter} em {file}. Escolha uma pasta que exista e permita gravação.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/places/destinations.py</name>
  <message>
   <source>its address names no table.</source>
   <translation>o endereço não indica nenhuma tabela.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/places/folders.py</name>
  <message>
   <source>{file} cannot be replaced ({reason}). Close it in other programs, or remove its layer.</source>
   <translation>Não é possível substituir {file} ({reason}). Feche-o nos outros programas ou remova sua camada.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/places/postgis.py</name>
  <message>
   <source>its definition as a partitioned table, foreign table or view</source>
   <translation>sua definição como tabela particionada, tabela externa ou visão</translation>
  </message>
  <message>
   <source>its place in the table {name}</source>
   <translation>seu lugar na tabela {name}</translation>
  </message>
  <message>
   <source>row security</source>
   <translation>a segurança por linha</translation>
  </message>
  <message>
   <source>its ownership by {name}</source>
   <translation>sua posse por {name}</translation>
  </message>
  <message>
   <source>the rights of {name}</source>
   <translation>os direitos de {name}</translation>
  </message>
  <message>
   <source>its comment</source>
   <translation>seu comentário</translation>
  </message>
  <message>
   <source>its storage or replication settings</source>
   <translation>suas opções de armazenamento ou replicação</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/reading/checksums.py</name>
  <message>
   <source>its rows</source>
   <translation>seus registros</translation>
  </message>
  <message>
   <source>the file</source>
   <translation>o arquivo</translation>
  </message>
  <message>
   <source>could not be read</source>
   <translation>não pôde ser lido</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/reading/drawing.py</name>
  <message>
   <source>end</source>
   <translation>fim</translation>
  </message>
  <message>
   <source>start</source>
   <translation>início</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/reading/joints.py</name>
  <message>
   <source>{id} on {row}</source>
   <translation>{id} em {row}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/reading/rereading.py</name>
  <message>
   <source>QGIS misreads the file of {layer}, so its selection or filter cannot be used. Clear it.</source>
   <translation>O QGIS lê incorretamente o arquivo de {layer}, por isso não é possível usar a seleção nem o filtro. Limpe-os.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/reading/sources.py</name>
  <message>
   <source>{layer} has unsaved edits, but QGIS misreads its file. Discard them, or edit the file itself.</source>
   <translation>{layer} tem edições não salvas, mas o QGIS lê o seu arquivo incorretamente. Descarte-as ou edite o próprio arquivo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/runs.py</name>
  <message>
   <source>run {number}</source>
   <translation>execução {number}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles/corrections.py</name>
  <message>
   <source>Rests on an interpolated value</source>
   <translation>Depende de um valor interpolado</translation>
  </message>
  <message>
   <source>Correction above {size:g} mm</source>
   <translation>Correção acima de {size:g} mm</translation>
  </message>
  <message>
   <source>Correction up to {size:g} mm</source>
   <translation>Correção de até {size:g} mm</translation>
  </message>
  <message>
   <source>Not corrected</source>
   <translation>Não corrigida</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles/maps.py</name>
  <message>
   <source>Outlier, excluded</source>
   <translation>Outlier, excluído</translation>
  </message>
  <message>
   <source>Unchecked</source>
   <translation>Sem verificação</translation>
  </message>
  <message>
   <source>Excluded</source>
   <translation>Excluída</translation>
  </message>
  <message>
   <source>Too large: over {limit:g} σ</source>
   <translation>Excessivo: acima de {limit:g} σ</translation>
  </message>
  <message>
   <source>Notable: {low:g} to {high:g} σ</source>
   <translation>Atenção: {low:g} a {high:g} σ</translation>
  </message>
  <message>
   <source>Good: within {limit:g} σ</source>
   <translation>Bom: até {limit:g} σ</translation>
  </message>
  <message>
   <source>In use</source>
   <translation>Em uso</translation>
  </message>
  <message>
   <source>To level again</source>
   <translation>A renivelar</translation>
  </message>
  <message>
   <source>Outlier: re-survey</source>
   <translation>Outlier: renivelar</translation>
  </message>
  <message>
   <source>Suspect: may be at fault</source>
   <translation>Suspeita: pode ter o erro</translation>
  </message>
  <message>
   <source>Checked by its runs only</source>
   <translation>Verificada só por repetição</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Passou</translation>
  </message>
  <message>
   <source>Weak: under 50 % found</source>
   <translation>Fraca: acha menos de 50 %</translation>
  </message>
  <message>
   <source>Fair: 50 to 80 % found</source>
   <translation>Regular: acha de 50 a 80 %</translation>
  </message>
  <message>
   <source>Good: 80 to 95 % found</source>
   <translation>Boa: acha de 80 a 95 %</translation>
  </message>
  <message>
   <source>Strong: 95 % or more</source>
   <translation>Forte: 95 % ou mais</translation>
  </message>
  <message>
   <source>Not simulated</source>
   <translation>Não simulada</translation>
  </message>
  <message>
   <source>Failed: over tolerance</source>
   <translation>Fora da tolerância</translation>
  </message>
  <message>
   <source>Not judged</source>
   <translation>Não avaliado</translation>
  </message>
  <message>
   <source>Fault</source>
   <translation>Falha</translation>
  </message>
  <message>
   <source>Doubt</source>
   <translation>Dúvida</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>Aviso</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Nota</translation>
  </message>
  <message>
   <source>Leveling line</source>
   <translation>Linha de nivelamento</translation>
  </message>
  <message>
   <source>Fixed</source>
   <translation>Fixa</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Controle ponderado</translation>
  </message>
  <message>
   <source>Defines the free datum</source>
   <translation>Define o datum livre</translation>
  </message>
  <message>
   <source>New</source>
   <translation>Nova</translation>
  </message>
  <message>
   <source>No datum: no height</source>
   <translation>Sem datum: sem altitude</translation>
  </message>
  <message>
   <source>Unobserved</source>
   <translation>Não observada</translation>
  </message>
  <message>
   <source>New, σ up to {high:g} mm</source>
   <translation>Nova, σ até {high:g} mm</translation>
  </message>
  <message>
   <source>New, σ {low:g} to {high:g} mm</source>
   <translation>Nova, σ de {low:g} a {high:g} mm</translation>
  </message>
  <message>
   <source>New, σ above {low:g} mm</source>
   <translation>Nova, σ acima de {low:g} mm</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Outras</translation>
  </message>
  <message>
   <source>Uncertain: do not use</source>
   <translation>Incerta: não use</translation>
  </message>
  <message>
   <source>Unchecked height</source>
   <translation>Altitude sem verificação</translation>
  </message>
  <message>
   <source>Control that disagrees</source>
   <translation>Controle discordante</translation>
  </message>
  <message>
   <source>Uncertain height</source>
   <translation>Altitude incerta</translation>
  </message>
  <message>
   <source>Other benchmarks</source>
   <translation>Outras RNs</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles/movement.py</name>
  <message>
   <source>Reference</source>
   <translation>Referência</translation>
  </message>
  <message>
   <source>Object</source>
   <translation>Ponto-objeto</translation>
  </message>
  <message>
   <source>Alarm</source>
   <translation>Alarme</translation>
  </message>
  <message>
   <source>Stable reference</source>
   <translation>Referência estável</translation>
  </message>
  <message>
   <source>Ambiguous</source>
   <translation>Ambíguo</translation>
  </message>
  <message>
   <source>Not significant</source>
   <translation>Não significativo</translation>
  </message>
  <message>
   <source>Not compared</source>
   <translation>Não comparado</translation>
  </message>
  <message>
   <source>Tilt above {low:g} mm per m</source>
   <translation>Inclinação acima de {low:g} mm por m</translation>
  </message>
  <message>
   <source>Tilt {low:g} to {high:g} mm per m</source>
   <translation>Inclinação de {low:g} a {high:g} mm por m</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles/planning.py</name>
  <message>
   <source>Weak: misses the target</source>
   <translation>Fraca: não atinge a meta</translation>
  </message>
  <message>
   <source>Unchecked: on no loop</source>
   <translation>Sem verificação: em nenhum circuito</translation>
  </message>
  <message>
   <source>Chosen: to be levelled</source>
   <translation>Escolhida: a nivelar</translation>
  </message>
  <message>
   <source>Kept</source>
   <translation>Mantida</translation>
  </message>
  <message>
   <source>To be levelled again</source>
   <translation>A nivelar de novo</translation>
  </message>
  <message>
   <source>Detectable bias above {size:g} mm</source>
   <translation>Erro detectável acima de {size:g} mm</translation>
  </message>
  <message>
   <source>Detectable bias up to {size:g} mm</source>
   <translation>Erro detectável de até {size:g} mm</translation>
  </message>
  <message>
   <source>Left out</source>
   <translation>Deixada de fora</translation>
  </message>
  <message>
   <source>σ above {size:g} mm</source>
   <translation>σ acima de {size:g} mm</translation>
  </message>
  <message>
   <source>σ up to {size:g} mm</source>
   <translation>σ de até {size:g} mm</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles/precision.py</name>
  <message>
   <source>σ of a run {low:g} to {high:g} mm</source>
   <translation>σ de um caminhamento de {low:g} a {high:g} mm</translation>
  </message>
  <message>
   <source>σ of a run above {low:g} mm</source>
   <translation>σ de um caminhamento acima de {low:g} mm</translation>
  </message>
  <message>
   <source>σ of a run up to {high:g} mm</source>
   <translation>σ de um caminhamento até {high:g} mm</translation>
  </message>
  <message>
   <source>No σ</source>
   <translation>Sem σ</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/delivery.py</name>
  <message>
   <source>Already written, and kept: {outputs}.</source>
   <translation>Já gravado e mantido: {outputs}.</translation>
  </message>
  <message>
   <source>Nothing else was written.</source>
   <translation>Nada mais foi gravado.</translation>
  </message>
  <message>
   <source>Nothing was written.</source>
   <translation>Nada foi gravado.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/outputs.py</name>
  <message>
   <source>The field “{field}” of {layer} has the name of a result, and is kept as “{name}”.</source>
   <translation>O campo “{field}” de {layer} tem o nome de um resultado e é mantido como “{name}”.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/own_style.py</name>
  <message>
   <source>Before LevelNet</source>
   <translation>Antes do LevelNet</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/adjustment.py</name>
  <message>
   <source>Adjusted height difference</source>
   <translation>Desnível ajustado</translation>
  </message>
  <message>
   <source>Residual (mm)</source>
   <translation>Resíduo (mm)</translation>
  </message>
  <message>
   <source>A priori σ (mm)</source>
   <translation>σ a priori (mm)</translation>
  </message>
  <message>
   <source>σ of adjusted difference (mm)</source>
   <translation>σ do desnível ajustado (mm)</translation>
  </message>
  <message>
   <source>σ of residual (mm)</source>
   <translation>σ do resíduo (mm)</translation>
  </message>
  <message>
   <source>Redundancy number</source>
   <translation>Número de redundância</translation>
  </message>
  <message>
   <source>Standardised residual w</source>
   <translation>Resíduo padronizado w</translation>
  </message>
  <message>
   <source>Minimal detectable bias (mm)</source>
   <translation>Menor erro detectável (mm)</translation>
  </message>
  <message>
   <source>Bias-to-noise ratio</source>
   <translation>Razão tendência-ruído</translation>
  </message>
  <message>
   <source>Adjustment status</source>
   <translation>Situação no ajustamento</translation>
  </message>
  <message>
   <source>Adjusted height</source>
   <translation>Altitude ajustada</translation>
  </message>
  <message>
   <source>σ of height (mm)</source>
   <translation>σ da altitude (mm)</translation>
  </message>
  <message>
   <source>Adjusted minus given (mm)</source>
   <translation>Ajustada menos informada (mm)</translation>
  </message>
  <message>
   <source>Height check</source>
   <translation>Verificação da altitude</translation>
  </message>
  <message>
   <source>MRA weight (1/mm²)</source>
   <translation>Peso MRA (1/mm²)</translation>
  </message>
  <message>
   <source>MRA σ (mm)</source>
   <translation>σ MRA (mm)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/checks.py</name>
  <message>
   <source>Path</source>
   <translation>Percurso</translation>
  </message>
  <message>
   <source>Length (km)</source>
   <translation>Comprimento (km)</translation>
  </message>
  <message>
   <source>Misclosure (mm)</source>
   <translation>Erro de fechamento (mm)</translation>
  </message>
  <message>
   <source>Allowed (mm)</source>
   <translation>Admissível (mm)</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Gravidade</translation>
  </message>
  <message>
   <source>Subject</source>
   <translation>Item</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Mensagem</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/corrections.py</name>
  <message>
   <source>Staff correction (mm)</source>
   <translation>Correção da mira (mm)</translation>
  </message>
  <message>
   <source>Gravity correction (mm)</source>
   <translation>Correção gravimétrica (mm)</translation>
  </message>
  <message>
   <source>Total correction (mm)</source>
   <translation>Correção total (mm)</translation>
  </message>
  <message>
   <source>Kind of correction</source>
   <translation>Tipo de correção</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/detection.py</name>
  <message>
   <source>Outlier</source>
   <translation>Outlier</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Suspeita</translation>
  </message>
  <message>
   <source>Series number</source>
   <translation>Número da série</translation>
  </message>
  <message>
   <source>Independent routes</source>
   <translation>Percursos independentes</translation>
  </message>
  <message>
   <source>Test statistic</source>
   <translation>Estatística de teste</translation>
  </message>
  <message>
   <source>Estimated blunder (mm)</source>
   <translation>Erro grosseiro estimado (mm)</translation>
  </message>
  <message>
   <source>Outlier status</source>
   <translation>Situação na detecção de outliers</translation>
  </message>
  <message>
   <source>Likely cause</source>
   <translation>Causa provável</translation>
  </message>
  <message>
   <source>Remedy</source>
   <translation>Correção sugerida</translation>
  </message>
  <message>
   <source>Released control</source>
   <translation>Controle liberado</translation>
  </message>
  <message>
   <source>Given minus levelled (mm)</source>
   <translation>Informada menos nivelada (mm)</translation>
  </message>
  <message>
   <source>In the benchmark table</source>
   <translation>Na tabela de RNs</translation>
  </message>
  <message>
   <source>Rows</source>
   <translation>Registros</translation>
  </message>
  <message>
   <source>Check at the desk first</source>
   <translation>Conferir antes no escritório</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/findings.py</name>
  <message>
   <source>Code</source>
   <translation>Código</translation>
  </message>
  <message>
   <source>Grade</source>
   <translation>Gravidade</translation>
  </message>
  <message>
   <source>Advice</source>
   <translation>Recomendação</translation>
  </message>
  <message>
   <source>Benchmarks</source>
   <translation>Referências de nível (RNs)</translation>
  </message>
  <message>
   <source>Size (mm)</source>
   <translation>Tamanho (mm)</translation>
  </message>
  <message>
   <source>Field to change</source>
   <translation>Campo a alterar</translation>
  </message>
  <message>
   <source>Old value</source>
   <translation>Valor antigo</translation>
  </message>
  <message>
   <source>New value</source>
   <translation>Valor novo</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/heights.py</name>
  <message>
   <source>Height before correction</source>
   <translation>Altitude antes da correção</translation>
  </message>
  <message>
   <source>Correction (mm)</source>
   <translation>Correção (mm)</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>Caminhamento</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Lance</translation>
  </message>
  <message>
   <source>Sight</source>
   <translation>Visada</translation>
  </message>
  <message>
   <source>Staff reading</source>
   <translation>Leitura da mira</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>Distância</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/imports.py</name>
  <message>
   <source>Benchmark</source>
   <translation>RN</translation>
  </message>
  <message>
   <source>From</source>
   <translation>De</translation>
  </message>
  <message>
   <source>To</source>
   <translation>Para</translation>
  </message>
  <message>
   <source>Height difference (m)</source>
   <translation>Desnível (m)</translation>
  </message>
  <message>
   <source>Setups</source>
   <translation>Lances</translation>
  </message>
  <message>
   <source>Standard deviation (mm)</source>
   <translation>Desvio-padrão (mm)</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>Altitude (m)</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Função</translation>
  </message>
  <message>
   <source>Line in the file</source>
   <translation>Linha do arquivo</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Data</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/movement.py</name>
  <message>
   <source>Movement (mm)</source>
   <translation>Deslocamento (mm)</translation>
  </message>
  <message>
   <source>σ of movement (mm)</source>
   <translation>σ do deslocamento (mm)</translation>
  </message>
  <message>
   <source>Detectable movement (mm)</source>
   <translation>Deslocamento detectável (mm)</translation>
  </message>
  <message>
   <source>Rate (mm a year)</source>
   <translation>Velocidade (mm por ano)</translation>
  </message>
  <message>
   <source>σ of rate (mm a year)</source>
   <translation>σ da velocidade (mm por ano)</translation>
  </message>
  <message>
   <source>Movement status</source>
   <translation>Situação do deslocamento</translation>
  </message>
  <message>
   <source>Movement check</source>
   <translation>Verificação do deslocamento</translation>
  </message>
  <message>
   <source>First epoch</source>
   <translation>Primeira época</translation>
  </message>
  <message>
   <source>Last epoch</source>
   <translation>Última época</translation>
  </message>
  <message>
   <source>Epoch</source>
   <translation>Época</translation>
  </message>
  <message>
   <source>Epoch number</source>
   <translation>Número da época</translation>
  </message>
  <message>
   <source>Since previous epoch (mm)</source>
   <translation>Desde a época anterior (mm)</translation>
  </message>
  <message>
   <source>Differential movement (mm)</source>
   <translation>Deslocamento diferencial (mm)</translation>
  </message>
  <message>
   <source>σ of differential (mm)</source>
   <translation>σ do diferencial (mm)</translation>
  </message>
  <message>
   <source>Tilt (mm per m)</source>
   <translation>Inclinação (mm por m)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/planning.py</name>
  <message>
   <source>In the plan</source>
   <translation>No plano</translation>
  </message>
  <message>
   <source>Status in the plan</source>
   <translation>Situação no plano</translation>
  </message>
  <message>
   <source>Misses the target</source>
   <translation>Não atinge a meta</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/precision.py</name>
  <message>
   <source>Group</source>
   <translation>Grupo</translation>
  </message>
  <message>
   <source>Term</source>
   <translation>Termo</translation>
  </message>
  <message>
   <source>σ (mm per root unit)</source>
   <translation>σ (mm por raiz da unidade)</translation>
  </message>
  <message>
   <source>Lower limit at 95 %</source>
   <translation>Limite inferior a 95 %</translation>
  </message>
  <message>
   <source>Upper limit at 95 %</source>
   <translation>Limite superior a 95 %</translation>
  </message>
  <message>
   <source>Degrees of freedom</source>
   <translation>Graus de liberdade</translation>
  </message>
  <message>
   <source>Status of the term</source>
   <translation>Situação do termo</translation>
  </message>
  <message>
   <source>Estimated σ of the run (mm)</source>
   <translation>σ estimado do caminhamento (mm)</translation>
  </message>
  <message>
   <source>Estimated σ shared by the section's runs (mm)</source>
   <translation>σ estimado comum aos caminhamentos da seção (mm)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/runs.py</name>
  <message>
   <source>Forward minus back run (mm)</source>
   <translation>Ida menos volta (mm)</translation>
  </message>
  <message>
   <source>Only this run is excluded</source>
   <translation>Só este caminhamento está excluído</translation>
  </message>
  <message>
   <source>Only this run is an outlier</source>
   <translation>Só este caminhamento é outlier</translation>
  </message>
  <message>
   <source>Only this run is suspect</source>
   <translation>Só este caminhamento é suspeito</translation>
  </message>
  <message>
   <source>MRA σ of the back run (mm)</source>
   <translation>σ MRA da volta (mm)</translation>
  </message>
  <message>
   <source>Estimated σ of the back run (mm)</source>
   <translation>σ estimado da volta (mm)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/sights.py</name>
  <message>
   <source>Coefficient of refraction</source>
   <translation>Coeficiente de refração</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/results/studies.py</name>
  <message>
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <source>Success (%)</source>
   <translation>Sucesso (%)</translation>
  </message>
  <message>
   <source>± at 95 % confidence</source>
   <translation>± com 95 % de confiança</translation>
  </message>
  <message>
   <source>Blunder missed (%)</source>
   <translation>Erro grosseiro não detectado (%)</translation>
  </message>
  <message>
   <source>Wrong line rejected (%)</source>
   <translation>Linha errada rejeitada (%)</translation>
  </message>
  <message>
   <source>Clean line rejected too (%)</source>
   <translation>Linha boa também rejeitada (%)</translation>
  </message>
  <message>
   <source>Right stretch found (%)</source>
   <translation>Trecho certo encontrado (%)</translation>
  </message>
  <message>
   <source>Scenarios with a blunder here</source>
   <translation>Cenários com erro grosseiro aqui</translation>
  </message>
  <message>
   <source>Ranking of L1 residuals</source>
   <translation>Ordenação dos resíduos L1</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Ajustamento</translation>
  </message>
  <message>
   <source>Largest absolute residual (mm)</source>
   <translation>Maior resíduo absoluto (mm)</translation>
  </message>
  <message>
   <source>Mean absolute residual (mm)</source>
   <translation>Resíduo absoluto médio (mm)</translation>
  </message>
  <message>
   <source>Smallest absolute residual (mm)</source>
   <translation>Menor resíduo absoluto (mm)</translation>
  </message>
  <message>
   <source>Range of absolute residuals (mm)</source>
   <translation>Amplitude dos resíduos absolutos (mm)</translation>
  </message>
  <message>
   <source>Standard deviation of absolute residuals (mm)</source>
   <translation>Desvio-padrão dos resíduos absolutos (mm)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/sinks.py</name>
  <message>
   <source>only {arrived:,} of its {count:,} rows arrived. {reason}</source>
   <translation>só {arrived:,} de seus {count:,} registros chegaram. {reason}</translation>
  </message>
  <message>
   <source>The output's format cannot take the field name “{field}”, so it becomes “{name}”.</source>
   <translation>O formato da saída não aceita o nome de campo “{field}”, que passa a ser “{name}”.</translation>
  </message>
  <message>
   <source>MapInfo would turn empty numbers into 0, so these fields are written as text: {fields}.</source>
   <translation>O MapInfo transformaria números vazios em 0, por isso estes campos são gravados como texto: {fields}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/stages/files.py</name>
  <message>
   <source>{file} could not be put back as it was. Its earlier files are in {folder}.</source>
   <translation>Não foi possível restaurar {file}. Seus arquivos anteriores estão em {folder}.</translation>
  </message>
  <message>
   <source>The working folder {folder} is locked, and is left behind. It may be deleted.</source>
   <translation>A pasta de trabalho {folder} está bloqueada e não foi removida. Ela pode ser apagada.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/stages/postgis.py</name>
  <message>
   <source>{names} depends on the table {table}, and would be lost with it. Choose another name.</source>
   <translation>{names} depende da tabela {table}, e se perderia com ela. Escolha outro nome.</translation>
  </message>
  <message>
   <source>{names} depend on the table {table}, and would be lost with it. Choose another name.</source>
   <translation>{names} dependem da tabela {table}, e se perderiam com ela. Escolha outro nome.</translation>
  </message>
  <message>
   <source>The field “{field}” has repeats or gaps, so the table's key is the new field “{name}”.</source>
   <translation>O campo “{field}” tem valores repetidos ou vazios, por isso a chave da tabela é o novo campo “{name}”.</translation>
  </message>
  <message>
   <source>The working table “{table}” may be left in the database. It may be deleted.</source>
   <translation>A tabela de trabalho “{table}” pode ter ficado no banco de dados. Ela pode ser apagada.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/stages/sqlite.py</name>
  <message>
   <source>the file is locked. Save the edits to it, in any program.</source>
   <translation>o arquivo está bloqueado. Salve as edições feitas nele, em qualquer programa.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/stages/through_qgis.py</name>
  <message>
   <source>the layer to append to cannot be opened.</source>
   <translation>não é possível abrir a camada que receberia os registros.</translation>
  </message>
  <message>
   <source>The rows appended to {place} could not be removed again.</source>
   <translation>Não foi possível remover os registros acrescentados a {place}.</translation>
  </message>
  <message>
   <source>{place} has been replaced, and may be incomplete.</source>
   <translation>{place} foi substituído e pode estar incompleto.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/write_back/obstacles.py</name>
  <message>
   <source>it is a text file or a spreadsheet</source>
   <translation>é um arquivo de texto ou uma planilha</translation>
  </message>
  <message>
   <source>The results cannot be written back into {layer}: {reason}. Use an output layer, or a copy saved as a GeoPackage.</source>
   <translation>Não é possível gravar os resultados em {layer}: {reason}. Use uma camada de saída ou uma cópia salva como GeoPackage.</translation>
  </message>
  <message>
   <source>it is read-only</source>
   <translation>a camada é somente leitura</translation>
  </message>
  <message>
   <source>its own field “{field}” has the name of a result</source>
   <translation>o campo “{field}”, da própria camada, tem o nome de um resultado</translation>
  </message>
  <message>
   <source>adding fields could damage a file geodatabase</source>
   <translation>acrescentar campos poderia danificar um geodatabase de arquivo</translation>
  </message>
  <message>
   <source>you may not add fields to it. Ask its owner to add {fields}</source>
   <translation>você não tem permissão para adicionar campos a ela. Peça ao proprietário que adicione {fields}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/write_back/stage.py</name>
  <message>
   <source>{layer} was removed during the run.</source>
   <translation>{layer} foi removida durante a execução.</translation>
  </message>
  <message>
   <source>{reason} So both layers are left unchanged.</source>
   <translation>{reason} Por isso as duas camadas ficam inalteradas.</translation>
  </message>
  <message>
   <source>The results were written into {layers}.</source>
   <translation>Os resultados foram gravados em {layers}.</translation>
  </message>
  <message>
   <source>Undoing or discarding edits takes the results out of one layer only. Then run again.</source>
   <translation>Desfazer ou descartar edições retira os resultados de uma só camada. Nesse caso, execute de novo.</translation>
  </message>
  <message>
   <source>Features outside the selection or filter keep whatever results they had.</source>
   <translation>As feições fora da seleção ou do filtro mantêm os resultados que já tinham.</translation>
  </message>
  <message>
   <source>{layer} is being edited, so its results are pending. Save the edits to keep them.</source>
   <translation>{layer} está em edição, por isso os resultados estão pendentes. Salve as edições para mantê-los.</translation>
  </message>
  <message>
   <source>You may not add fields to {layer}, so it lacks some results. Its owner can add {fields}.</source>
   <translation>Você não tem permissão para adicionar campos a {layer}, por isso faltam alguns resultados. O proprietário pode adicionar {fields}.</translation>
  </message>
  <message>
   <source>The field “{field}” of {layer} has few decimals, so its results are rounded.</source>
   <translation>O campo “{field}” de {layer} tem poucas casas decimais, por isso seus resultados foram arredondados.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/write_back/storing.py</name>
  <message>
   <source>MapInfo would turn the empty values of “{field}” into 0. Use an output layer, or a copy saved as a GeoPackage.</source>
   <translation>O MapInfo transformaria os valores vazios de “{field}” em 0. Use uma camada de saída, ou uma cópia salva como GeoPackage.</translation>
  </message>
  <message>
   <source>LevelNet results</source>
   <translation>Resultados do LevelNet</translation>
  </message>
  <message>
   <source>Its field “{field}” did not keep the value {value}.</source>
   <translation>O campo “{field}” não guardou o valor {value}.</translation>
  </message>
  <message>
   <source>Some of the new results could not be taken out of {layer} again.</source>
   <translation>Não foi possível retirar de {layer} alguns dos novos resultados.</translation>
  </message>
  <message>
   <source>{layer} keeps the empty fields {fields}.</source>
   <translation>{layer} fica com os campos vazios {fields}.</translation>
  </message>
  <message>
   <source>Its rows may have changed during the run, or another program may hold it.</source>
   <translation>Seus registros podem ter mudado durante a execução, ou outro programa pode estar usando a camada.</translation>
  </message>
  <message>
   <source>The results could not be written back into {layer}. {reason}</source>
   <translation>Não foi possível gravar os resultados em {layer}. {reason}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/writing/write_back/undoing.py</name>
  <message>
   <source>{lost} has lost the results that {kept} still holds. Redo, or run again.</source>
   <translation>{lost} perdeu os resultados que {kept} ainda tem. Refaça, ou execute de novo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/names.py</name>
  <message>
   <source>Best subset</source>
   <translation>Melhor subconjunto</translation>
  </message>
  <message>
   <source>Data snooping</source>
   <translation>Data snooping</translation>
  </message>
  <message>
   <source>Pope's τ</source>
   <translation>τ de Pope</translation>
  </message>
  <message>
   <source>L1 loop test</source>
   <translation>Teste L1 de circuitos</translation>
  </message>
  <message>
   <source>Danish</source>
   <translation>Dinamarquês</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/achieved.py</name>
  <message>
   <source>The runs against each other</source>
   <translation>Os caminhamentos entre si</translation>
  </message>
  <message>
   <source>The loops and traverses</source>
   <translation>Os circuitos e as poligonais</translation>
  </message>
  <message>
   <source>The adjustment as a whole</source>
   <translation>O ajustamento como um todo</translation>
  </message>
  <message>
   <source>Precision from</source>
   <translation>Precisão segundo</translation>
  </message>
  <message>
   <source>Independent checks</source>
   <translation>Verificações independentes</translation>
  </message>
  <message>
   <source>One run ({unit})</source>
   <translation>Um caminhamento ({unit})</translation>
  </message>
  <message>
   <source>The standard deviation of a single run, from the lines in use. Runs cannot show an error that both share, such as a benchmark that moved, but loops can.</source>
   <translation>O desvio-padrão de um único caminhamento, segundo as linhas em uso. Os caminhamentos não mostram um erro comum a ambos, como uma RN que se deslocou, mas os circuitos mostram.</translation>
  </message>
  <message>
   <source>For this table alone, the lines are weighted by their length.</source>
   <translation>Só nesta tabela, as linhas são ponderadas pelo comprimento.</translation>
  </message>
  <message>
   <source>Precision achieved</source>
   <translation>Precisão alcançada</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/adjustment.py</name>
  <message>
   <source>Closures and precision</source>
   <translation>Fechamentos e precisão</translation>
  </message>
  <message>
   <source>Leveling adjustment report</source>
   <translation>Relatório de ajustamento altimétrico</translation>
  </message>
  <message>
   <source>least squares</source>
   <translation>mínimos quadrados</translation>
  </message>
  <message>
   <source>L1 norm</source>
   <translation>norma L1</translation>
  </message>
  <message>
   <source>L∞ norm</source>
   <translation>norma L∞</translation>
  </message>
  <message>
   <source>MRA weights</source>
   <translation>Pesos MRA</translation>
  </message>
  <message>
   <source>free network</source>
   <translation>rede livre</translation>
  </message>
  <message>
   <source>Height system</source>
   <translation>Sistema de altitudes</translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation>Correções</translation>
  </message>
  <message>
   <source>for the staff only</source>
   <translation>só as da mira</translation>
  </message>
  <message>
   <source>none added</source>
   <translation>nenhuma aplicada</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>sim</translation>
  </message>
  <message>
   <source>no, worse</source>
   <translation>não, pior</translation>
  </message>
  <message>
   <source>no, better</source>
   <translation>não, melhor</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>não testado</translation>
  </message>
  <message>
   <source>{count:,}, of which {held:,} control</source>
   <translation>{count}, sendo {held} de controle</translation>
  </message>
  <message>
   <source>Precision of one run</source>
   <translation>Precisão (um caminhamento)</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Observações</translation>
  </message>
  <message>
   <source>{count:,} in use, {excluded:,} excluded</source>
   <translation>{count} em uso, {excluded} fora</translation>
  </message>
  <message>
   <source>As precise as expected (global test)</source>
   <translation>Precisão esperada (teste global)</translation>
  </message>
  <message>
   <source>Length, one way</source>
   <translation>Extensão, só de ida</translation>
  </message>
  <message>
   <source>Largest σ of a height</source>
   <translation>Maior σ de uma altitude</translation>
  </message>
  <message>
   <source>Repeated sections</source>
   <translation>Seções repetidas</translation>
  </message>
  <message>
   <source>Largest residual</source>
   <translation>Maior resíduo</translation>
  </message>
  <message>
   <source>Loops and traverses</source>
   <translation>Circuitos e poligonais</translation>
  </message>
  <message>
   <source>Heights uncertain / unchecked</source>
   <translation>Altitudes incertas / sem verificação</translation>
  </message>
  <message>
   <source>on a failed closure</source>
   <translation>em fechamento reprovado</translation>
  </message>
  <message>
   <source>There is none. The heights are relative, with a mean of 0 in each part of the network.</source>
   <translation>Não há. As altitudes são relativas, com média 0 em cada parte da rede.</translation>
  </message>
  <message>
   <source>Adjusted ({unit})</source>
   <translation>Ajustado ({unit})</translation>
  </message>
  <message>
   <source>The observed difference, plus any correction and the residual, is the adjusted one.</source>
   <translation>O desnível observado, somado a eventual correção e ao resíduo, dá o ajustado.</translation>
  </message>
  <message>
   <source>Under MRA weights, the residuals are not tested.</source>
   <translation>Com pesos MRA, os resíduos não são testados.</translation>
  </message>
  <message>
   <source>Test value</source>
   <translation>Valor de teste</translation>
  </message>
  <message>
   <source>The test value is the residual in units of its σ, and is too large beyond ±{limit:.2f}.</source>
   <translation>O valor de teste é o resíduo em unidades do seu σ, e é excessivo além de ±{limit:.2f}.</translation>
  </message>
  <message>
   <source>MDB (mm)</source>
   <translation>MED (mm)</translation>
  </message>
  <message>
   <source>r is the share of a line's error that shows in its residual, and MDB the smallest blunder that the test would probably find.</source>
   <translation>r é a parcela do erro de uma linha que aparece no seu resíduo, e MED é o menor erro grosseiro que o teste provavelmente detectaria.</translation>
  </message>
  <message>
   <source>blunder</source>
   <translation>erro grosseiro</translation>
  </message>
  <message>
   <source>suspect</source>
   <translation>suspeita</translation>
  </message>
  <message>
   <source>too large</source>
   <translation>excessivo</translation>
  </message>
  <message>
   <source>unchecked</source>
   <translation>sem verificação</translation>
  </message>
  <message>
   <source>Blunder</source>
   <translation>Erro grosseiro</translation>
  </message>
  <message>
   <source>Blunder, excluded</source>
   <translation>Erro grosseiro, excluído</translation>
  </message>
  <message>
   <source>In a failed closure</source>
   <translation>Em fechamento fora da tolerância</translation>
  </message>
  <message>
   <source>Residual too large</source>
   <translation>Resíduo grande demais</translation>
  </message>
  <message>
   <source>Other lines in use</source>
   <translation>Outras linhas em uso</translation>
  </message>
  <message>
   <source>Absolute residual (mm)</source>
   <translation>Resíduo absoluto (mm)</translation>
  </message>
  <message>
   <source>Each line's residual, and its limit.</source>
   <translation>O resíduo de cada linha e o seu limite.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/amendments.py</name>
  <message>
   <source>doubt accepted</source>
   <translation>dúvida aceita</translation>
  </message>
  <message>
   <source>By</source>
   <translation>Por</translation>
  </message>
  <message>
   <source>The input files are unchanged. In the tables that follow, * marks each amended value.</source>
   <translation>Os arquivos de entrada não foram alterados. Nas tabelas a seguir, * marca cada valor emendado.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/book.py</name>
  <message>
   <source>Reduced book</source>
   <translation>Caderneta calculada</translation>
  </message>
  <message>
   <source>It is too long to print. The layers of heights and of readings hold it all.</source>
   <translation>É longa demais para imprimir. As camadas de altitudes e de leituras contêm tudo.</translation>
  </message>
  <message>
   <source>Readings, levels and distances are in {unit}.</source>
   <translation>Leituras, cotas e distâncias estão em {unit}.</translation>
  </message>
  <message>
   <source>Where a staff was read more than once, this is the mean.</source>
   <translation>Onde a mira foi lida mais de uma vez, dá-se a média.</translation>
  </message>
  <message>
   <source>Corr. (ft)</source>
   <translation>Corr. (pés)</translation>
  </message>
  <message>
   <source>Corr. (mm)</source>
   <translation>Corr. (mm)</translation>
  </message>
  <message>
   <source>BS</source>
   <translation>Ré</translation>
  </message>
  <message>
   <source>IS</source>
   <translation>Interm.</translation>
  </message>
  <message>
   <source>FS</source>
   <translation>Vante</translation>
  </message>
  <message>
   <source>Rise</source>
   <translation>Subida</translation>
  </message>
  <message>
   <source>Fall</source>
   <translation>Descida</translation>
  </message>
  <message>
   <source>Reduced level</source>
   <translation>Cota calculada</translation>
  </message>
  <message>
   <source>Back distance</source>
   <translation>Distância de ré</translation>
  </message>
  <message>
   <source>Fore distance</source>
   <translation>Distância de vante</translation>
  </message>
  <message>
   <source>Adjusted level</source>
   <translation>Cota ajustada</translation>
  </message>
  <message>
   <source>{start} → {end}: {file}, line {line}</source>
   <translation>{start} → {end}: {file}, linha {line}</translation>
  </message>
  <message>
   <source>No setup is complete, so there is no arithmetic check.</source>
   <translation>Nenhum lance está completo; por isso não há prova de cálculo.</translation>
  </message>
  <message>
   <source>ΣBS − ΣFS = {back} − {fore} = {by_readings}. ΣRise − ΣFall = {rise} − {fall} = {by_steps}. Last − first level = {by_levels}.</source>
   <translation>ΣRé − ΣVante = {back} − {fore} = {by_readings}. ΣSubida − ΣDescida = {rise} − {fall} = {by_steps}. Última − primeira cota = {by_levels}.</translation>
  </message>
  <message>
   <source>The arithmetic checks.</source>
   <translation>A prova de cálculo confere.</translation>
  </message>
  <message>
   <source>The readings do not give the level's own totals, which are used.</source>
   <translation>As leituras não dão os totais do próprio nível, que são os usados.</translation>
  </message>
  <message>
   <source>{count} setup.</source>
   <translation>{count} lance.</translation>
  </message>
  <message>
   <source>{count:,} setups.</source>
   <translation>{count:,} lances.</translation>
  </message>
  <message>
   <source>Length {length} {unit}.</source>
   <translation>Comprimento de {length} {unit}.</translation>
  </message>
  <message>
   <source>Back less fore distances: {imbalance} {unit}.</source>
   <translation>Distâncias de ré menos as de vante: {imbalance} {unit}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/checks.py</name>
  <message>
   <source>Check of a leveling network</source>
   <translation>Verificação de rede de nivelamento</translation>
  </message>
  <message>
   <source>Closures</source>
   <translation>Fechamentos</translation>
  </message>
  <message>
   <source>In no failed closure</source>
   <translation>Em nenhum fechamento fora da tolerância</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/closing.py</name>
  <message>
   <source>closures {limit}</source>
   <translation>fechamentos {limit}</translation>
  </message>
  <message>
   <source>loops and traverses</source>
   <translation>circuitos e poligonais</translation>
  </message>
  <message>
   <source>runs {limit}</source>
   <translation>ida e volta {limit}</translation>
  </message>
  <message>
   <source>runs</source>
   <translation>ida e volta</translation>
  </message>
  <message>
   <source>sights {limit:g} m</source>
   <translation>visadas {limit:g} m</translation>
  </message>
  <message>
   <source>the length of the sights</source>
   <translation>o comprimento das visadas</translation>
  </message>
  <message>
   <source>imbalance {limit:g} m in a setup</source>
   <translation>desequilíbrio de {limit:g} m em um lance</translation>
  </message>
  <message>
   <source>their balance</source>
   <translation>o equilíbrio delas</translation>
  </message>
  <message>
   <source>imbalance {limit:g} m over a section</source>
   <translation>desequilíbrio de {limit:g} m em uma seção</translation>
  </message>
  <message>
   <source>Tolerances</source>
   <translation>Tolerâncias</translation>
  </message>
  <message>
   <source>none given</source>
   <translation>não informadas</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <source>{name}. Only the limits stated here are judged.</source>
   <translation>{name}. Só os limites aqui declarados são avaliados.</translation>
  </message>
  <message>
   <source>{count:,}, not judged</source>
   <translation>{count}, sem avaliação</translation>
  </message>
  <message>
   <source>{count:,}; {judged:,} judged, {failed:,} failed</source>
   <translation>{count}; com avaliação, {judged}; fora da tolerância, {failed}</translation>
  </message>
  <message>
   <source>{count:,}, of which {failed:,} failed</source>
   <translation>{count}, sendo {failed} fora da tolerância</translation>
  </message>
  <message>
   <source>{count:,}, all passed</source>
   <translation>{count}, dentro da tolerância</translation>
  </message>
  <message>
   <source>The lines in use form no loop or traverse, and no section has a second run.</source>
   <translation>As linhas em uso não formam circuito nem poligonal, e nenhuma seção tem um segundo caminhamento.</translation>
  </message>
  <message>
   <source>Sections with repeated runs</source>
   <translation>Seções com caminhamentos repetidos</translation>
  </message>
  <message>
   <source>Loops</source>
   <translation>Circuitos</translation>
  </message>
  <message>
   <source>Traverses between fixed benchmarks</source>
   <translation>Poligonais entre RNs fixas</translation>
  </message>
  <message>
   <source>FAIL</source>
   <translation>NÃO PASSOU</translation>
  </message>
  <message>
   <source>not judged</source>
   <translation>não avaliado</translation>
  </message>
  <message>
   <source>Section</source>
   <translation>Seção</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <source>Discrepancy (mm)</source>
   <translation>Discrepância (mm)</translation>
  </message>
  <message>
   <source>Of more than two runs, the two that differ most are compared.</source>
   <translation>Havendo mais de dois caminhamentos, comparam-se os dois que mais diferem.</translation>
  </message>
  <message>
   <source>Those that hold a trig line are listed and not judged.</source>
   <translation>Os que contêm uma linha trigonométrica são listados e não avaliados.</translation>
  </message>
  <message>
   <source>Allowed: {limit}, counted one way.</source>
   <translation>Admissível: {limit}, contando só a ida.</translation>
  </message>
  <message>
   <source>No tolerance was given, so these are listed and not judged.</source>
   <translation>Nenhuma tolerância foi informada; por isso os valores são listados sem avaliação.</translation>
  </message>
  <message>
   <source>Allowed: {limit}, counted out and back, which is twice what is listed.</source>
   <translation>Admissível: {limit}, contando ida e volta, ou seja, o dobro do que está listado.</translation>
  </message>
  <message>
   <source>Allowed: {limit}. Each section counts with the mean of its runs.</source>
   <translation>Admissível: {limit}. Cada seção entra com a média dos seus caminhamentos.</translation>
  </message>
  <message>
   <source>By the customary √(Σ(d²/L)/4n), the mean of two runs is good to {value:.2f} mm per √km.</source>
   <translation>Pela fórmula usual √(Σ(d²/L)/4n), a média de dois caminhamentos tem precisão de {value:.2f} mm por √km.</translation>
  </message>
  <message>
   <source>The customary √(Σ(w²/L)/N) is {value:.2f} mm per √km.</source>
   <translation>A fórmula usual √(Σ(w²/L)/N) dá {value:.2f} mm por √km.</translation>
  </message>
  <message>
   <source>The discrepancy between the runs of each section.</source>
   <translation>A discrepância entre os caminhamentos de cada seção.</translation>
  </message>
  <message>
   <source>The misclosure of each loop and traverse.</source>
   <translation>O erro de fechamento de cada circuito e poligonal.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/corrections.py</name>
  <message>
   <source>Corrected</source>
   <translation>Corrigida</translation>
  </message>
  <message>
   <source>Corrections to the height differences</source>
   <translation>Correções dos desníveis</translation>
  </message>
  <message>
   <source>Misclosure before (mm)</source>
   <translation>Erro de fechamento antes (mm)</translation>
  </message>
  <message>
   <source>Misclosure after (mm)</source>
   <translation>Erro de fechamento depois (mm)</translation>
  </message>
  <message>
   <source>Loops and traverses, the worst first</source>
   <translation>Circuitos e poligonais, os piores primeiro</translation>
  </message>
  <message>
   <source>interpolated</source>
   <translation>interpolada</translation>
  </message>
  <message>
   <source>Corrected difference (m)</source>
   <translation>Desnível corrigido (m)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/document.py</name>
  <message>
   <source>Project</source>
   <translation>Projeto</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Cliente</translation>
  </message>
  <message>
   <source>Surveyor</source>
   <translation>Responsável</translation>
  </message>
  <message>
   <source>Instrument</source>
   <translation>Instrumento</translation>
  </message>
  <message>
   <source>Height datum</source>
   <translation>Datum vertical</translation>
  </message>
  <message>
   <source>Specification</source>
   <translation>Especificação</translation>
  </message>
  <message>
   <source>Data</source>
   <translation>Dados</translation>
  </message>
  <message>
   <source>fault</source>
   <translation>falha</translation>
  </message>
  <message>
   <source>doubt</source>
   <translation>dúvida</translation>
  </message>
  <message>
   <source>warning</source>
   <translation>aviso</translation>
  </message>
  <message>
   <source>note</source>
   <translation>nota</translation>
  </message>
  <message>
   <source>Ready</source>
   <translation>Pronto</translation>
  </message>
  <message>
   <source>Check</source>
   <translation>Conferir</translation>
  </message>
  <message>
   <source>Failed</source>
   <translation>Reprovado</translation>
  </message>
  <message>
   <source>to do</source>
   <translation>a fazer</translation>
  </message>
  <message>
   <source>Finding</source>
   <translation>Constatação</translation>
  </message>
  <message>
   <source>The plots are left out because Matplotlib is not installed.</source>
   <translation>Os gráficos foram omitidos porque o Matplotlib não está instalado.</translation>
  </message>
  <message>
   <source>Plots</source>
   <translation>Gráficos</translation>
  </message>
  <message>
   <source>This table shows {shown:,} of its {total:,} rows, chosen as the flagged and the worst.</source>
   <translation>Esta tabela mostra {shown} dos seus {total} registros, escolhidos entre os sinalizados e os piores.</translation>
  </message>
  <message>
   <source>en</source>
   <translation>pt-BR</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Veredito</translation>
  </message>
  <message>
   <source>What to do next</source>
   <translation>O que fazer a seguir</translation>
  </message>
  <message>
   <source>{count} more is listed under</source>
   <translation>Há mais {count} item em</translation>
  </message>
  <message>
   <source>{count:,} more are listed under</source>
   <translation>Há mais {count} itens em</translation>
  </message>
  <message>
   <source>Key figures</source>
   <translation>Números principais</translation>
  </message>
  <message>
   <source>To have the blanks filled in, give the job's details under Advanced Parameters.</source>
   <translation>Para preencher os espaços em branco, informe os dados do serviço em Parâmetros avançados.</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>Sumário</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>Resumo</translation>
  </message>
  <message>
   <source>Page</source>
   <translation>Página</translation>
  </message>
  <message>
   <source>Also flagged, with no room for their rows:</source>
   <translation>Também sinalizados, sem espaço para seus registros:</translation>
  </message>
  <message>
   <source>Appendix</source>
   <translation>Apêndice</translation>
  </message>
  <message>
   <source>Inputs and settings</source>
   <translation>Entradas e configurações</translation>
  </message>
  <message>
   <source>How the input was read</source>
   <translation>Como a entrada foi lida</translation>
  </message>
  <message>
   <source>Checksums of the inputs (SHA-256)</source>
   <translation>Somas de verificação das entradas (SHA-256)</translation>
  </message>
  <message>
   <source>To repeat this run:</source>
   <translation>Para repetir esta execução:</translation>
  </message>
  <message>
   <source>An input was temporary, selected or being edited. Save it as a file first, and name that.</source>
   <translation>Uma entrada era temporária, uma seleção ou estava em edição. Salve-a antes como arquivo e indique esse arquivo.</translation>
  </message>
  <message>
   <source>Statistics</source>
   <translation>Estatísticas</translation>
  </message>
  <message>
   <source>Signatures</source>
   <translation>Assinaturas</translation>
  </message>
  <message>
   <source>Checked by</source>
   <translation>Conferido por</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nome</translation>
  </message>
  <message>
   <source>Signature</source>
   <translation>Assinatura</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/heights.py</name>
  <message>
   <source>held fixed</source>
   <translation>fixa</translation>
  </message>
  <message>
   <source>weighted</source>
   <translation>ponderada</translation>
  </message>
  <message>
   <source>released</source>
   <translation>liberada</translation>
  </message>
  <message>
   <source>datum</source>
   <translation>datum</translation>
  </message>
  <message>
   <source>new</source>
   <translation>nova</translation>
  </message>
  <message>
   <source>uncertain: do not use</source>
   <translation>incerta: não use</translation>
  </message>
  <message>
   <source>no datum</source>
   <translation>sem datum</translation>
  </message>
  <message>
   <source>unobserved</source>
   <translation>não observada</translation>
  </message>
  <message>
   <source>95 % interval (±mm)</source>
   <translation>Intervalo de 95 % (±mm)</translation>
  </message>
  <message>
   <source>σ is the standard deviation of a height, from how well the lines agree (a posteriori).</source>
   <translation>σ é o desvio-padrão de uma altitude, segundo a concordância entre as linhas (a posteriori).</translation>
  </message>
  <message>
   <source>σ is the standard deviation of a height, from the precision given for the lines (a priori).</source>
   <translation>σ é o desvio-padrão de uma altitude, segundo a precisão informada para as linhas (a priori).</translation>
  </message>
  <message>
   <source>With 95 % confidence the height lies within ±{factor:.2f} σ of the one shown, relative to the datum, provided that no blunder is left.</source>
   <translation>Com 95 % de confiança, a altitude está a até ±{factor:.2f} σ da indicada, em relação ao datum, desde que não reste erro grosseiro.</translation>
  </message>
  <message>
   <source>An uncertain height may be off by far more than that, because of a blunder.</source>
   <translation>Uma altitude incerta pode estar muito mais errada do que isso, por causa de um erro grosseiro.</translation>
  </message>
  <message>
   <source>An unchecked height rests on a line that no loop or second run guards.</source>
   <translation>Uma altitude sem verificação depende de uma linha que nenhum circuito ou segundo caminhamento protege.</translation>
  </message>
  <message>
   <source>disagrees with the leveling</source>
   <translation>discorda do nivelamento</translation>
  </message>
  <message>
   <source>no other control checks it</source>
   <translation>nenhum outro controle a verifica</translation>
  </message>
  <message>
   <source>Given height ({unit})</source>
   <translation>Altitude informada ({unit})</translation>
  </message>
  <message>
   <source>Given σ (mm)</source>
   <translation>σ informado (mm)</translation>
  </message>
  <message>
   <source>Adjusted height ({unit})</source>
   <translation>Altitude ajustada ({unit})</translation>
  </message>
  <message>
   <source>Misfit (mm)</source>
   <translation>Discordância (mm)</translation>
  </message>
  <message>
   <source>The misfit is the given height less the levelled one. For a held benchmark, that is the height which it would get if it alone were let go.</source>
   <translation>A discordância é a altitude informada menos a nivelada. Para uma RN fixa, esta é a altitude que ela teria se só ela fosse liberada.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/job.py</name>
  <message>
   <source>Date of survey</source>
   <translation>Data do levantamento</translation>
  </message>
  <message>
   <source>differs from its earlier height</source>
   <translation>difere de sua altitude anterior</translation>
  </message>
  <message>
   <source>Leveling report</source>
   <translation>Relatório de nivelamento</translation>
  </message>
  <message>
   <source>benchmark</source>
   <translation>referência de nível</translation>
  </message>
  <message>
   <source>turning point</source>
   <translation>ponto de mudança</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/movement.py</name>
  <message>
   <source>Settlement through time</source>
   <translation>Recalque ao longo do tempo</translation>
  </message>
  <message>
   <source>Stability of the references</source>
   <translation>Estabilidade das referências</translation>
  </message>
  <message>
   <source>Differential movements and tilts</source>
   <translation>Deslocamentos diferenciais e inclinações</translation>
  </message>
  <message>
   <source>The epochs on their own</source>
   <translation>Cada época por si</translation>
  </message>
  <message>
   <source>Comparison of epochs</source>
   <translation>Comparação de épocas</translation>
  </message>
  <message>
   <source>Alarm on a movement of</source>
   <translation>Alarme para deslocamento de</translation>
  </message>
  <message>
   <source>{limit:g} mm</source>
   <translation>{limit:g} mm</translation>
  </message>
  <message>
   <source>Alarm on a rate of</source>
   <translation>Alarme para velocidade de</translation>
  </message>
  <message>
   <source>{limit:g} mm a year</source>
   <translation>{limit:g} mm por ano</translation>
  </message>
  <message>
   <source>may be a blunder</source>
   <translation>pode ser erro grosseiro</translation>
  </message>
  <message>
   <source>replaced mark?</source>
   <translation>marco substituído?</translation>
  </message>
  <message>
   <source>epochs {first} to {last}</source>
   <translation>épocas {first} a {last}</translation>
  </message>
  <message>
   <source>σ (mm)</source>
   <translation>σ (mm)</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Situação</translation>
  </message>
  <message>
   <source>σ of rate</source>
   <translation>σ da velocidade</translation>
  </message>
  <message>
   <source>Detectable (mm)</source>
   <translation>Detectável (mm)</translation>
  </message>
  <message>
   <source>From each benchmark's first epoch to its last; negative is down. “Not significant” does not mean that it stood still: a movement below the detectable one can go unnoticed.</source>
   <translation>Da primeira à última época de cada RN; negativo é para baixo. “Não significativo” não quer dizer que ficou parada: um deslocamento menor que o detectável pode passar despercebido.</translation>
  </message>
  <message>
   <source>From each benchmark's first epoch to its last; negative is down.</source>
   <translation>Da primeira à última época de cada RN; negativo é para baixo.</translation>
  </message>
  <message>
   <source>Movements</source>
   <translation>Deslocamentos</translation>
  </message>
  <message>
   <source>No reference ties two epochs together.</source>
   <translation>Nenhuma referência liga duas épocas.</translation>
  </message>
  <message>
   <source>Epochs</source>
   <translation>Épocas</translation>
  </message>
  <message>
   <source>Largest in any epoch (mm)</source>
   <translation>Maior em qualquer época (mm)</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Uso</translation>
  </message>
  <message>
   <source>held</source>
   <translation>mantida</translation>
  </message>
  <message>
   <source>let go</source>
   <translation>liberada</translation>
  </message>
  <message>
   <source>The movement of a reference that is held is what it would get if it alone were let go.</source>
   <translation>O deslocamento de uma referência mantida é o que ela teria se só ela fosse liberada.</translation>
  </message>
  <message>
   <source>References</source>
   <translation>Referências</translation>
  </message>
  <message>
   <source>The largest differential movements</source>
   <translation>Os maiores deslocamentos diferenciais</translation>
  </message>
  <message>
   <source>The largest tilts</source>
   <translation>As maiores inclinações</translation>
  </message>
  <message>
   <source>{first} to {last}</source>
   <translation>{first} a {last}</translation>
  </message>
  <message>
   <source>Distance (m)</source>
   <translation>Distância (m)</translation>
  </message>
  <message>
   <source>As a slope</source>
   <translation>Como razão</translation>
  </message>
  <message>
   <source>Differential (mm)</source>
   <translation>Diferencial (mm)</translation>
  </message>
  <message>
   <source>Significant</source>
   <translation>Significativo</translation>
  </message>
  <message>
   <source>no</source>
   <translation>não</translation>
  </message>
  <message>
   <source>The movement of the section's end, less that of its start.</source>
   <translation>O deslocamento do fim da seção, menos o do seu início.</translation>
  </message>
  <message>
   <source>Lines</source>
   <translation>Linhas</translation>
  </message>
  <message>
   <source>Parts</source>
   <translation>Partes</translation>
  </message>
  <message>
   <source>Lines left out</source>
   <translation>Linhas deixadas de fora</translation>
  </message>
  <message>
   <source>Precision shown</source>
   <translation>Precisão obtida</translation>
  </message>
  <message>
   <source>Blunders left out</source>
   <translation>Erros grosseiros deixados de fora</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/movement_plots.py</name>
  <message>
   <source>Sections</source>
   <translation>Seções</translation>
  </message>
  <message>
   <source>Movement since the first epoch, with its {percent:g} % confidence band.</source>
   <translation>Deslocamento desde a primeira época, com a sua faixa de confiança de {percent:g} %.</translation>
  </message>
  <message>
   <source>Movement since the first epoch.</source>
   <translation>Deslocamento desde a primeira época.</translation>
  </message>
  <message>
   <source>The dashed line is the alarm level.</source>
   <translation>A linha tracejada é o nível de alarme.</translation>
  </message>
  <message>
   <source>These are the {count} that moved most.</source>
   <translation>Estas são as {count} que mais se deslocaram.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/mra.py</name>
  <message>
   <source>Absolute residual</source>
   <translation>Resíduo absoluto</translation>
  </message>
  <message>
   <source>σ of residual</source>
   <translation>σ do resíduo</translation>
  </message>
  <message>
   <source>σ of height</source>
   <translation>σ da altitude</translation>
  </message>
  <message>
   <source>max</source>
   <translation>máx.</translation>
  </message>
  <message>
   <source>mean</source>
   <translation>média</translation>
  </message>
  <message>
   <source>min</source>
   <translation>mín.</translation>
  </message>
  <message>
   <source>range</source>
   <translation>amplitude</translation>
  </message>
  <message>
   <source>standard deviation</source>
   <translation>desvio-padrão</translation>
  </message>
  <message>
   <source>The usual and the MRA model (mm)</source>
   <translation>O modelo usual e o modelo MRA (mm)</translation>
  </message>
  <message>
   <source>Usual weights</source>
   <translation>Pesos usuais</translation>
  </message>
  <message>
   <source>Adjustment with MRA weights</source>
   <translation>Ajustamento com pesos MRA</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/network_map.py</name>
  <message>
   <source>The network, with north up. Benchmarks that have no position are left out.</source>
   <translation>A rede, com o norte para cima. As RNs sem posição ficam de fora.</translation>
  </message>
  <message>
   <source>The network, with north up.</source>
   <translation>A rede, com o norte para cima.</translation>
  </message>
  <message>
   <source>Each letter has a close-up under Findings.</source>
   <translation>Cada letra tem uma ampliação em Constatações.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/observations.py</name>
  <message>
   <source>{row} forward</source>
   <translation>{row} ida</translation>
  </message>
  <message>
   <source>{row} back</source>
   <translation>{row} volta</translation>
  </message>
  <message>
   <source>Observed ({unit})</source>
   <translation>Observado ({unit})</translation>
  </message>
  <message>
   <source>has a field note</source>
   <translation>tem nota de campo</translation>
  </message>
  <message>
   <source>reversed sign</source>
   <translation>sinal invertido</translation>
  </message>
  <message>
   <source>misnamed end</source>
   <translation>extremo com nome errado</translation>
  </message>
  <message>
   <source>swapped digits</source>
   <translation>algarismos trocados</translation>
  </message>
  <message>
   <source>misread staff</source>
   <translation>leitura errada da mira</translation>
  </message>
  <message>
   <source>wrong unit</source>
   <translation>unidade errada</translation>
  </message>
  <message>
   <source>located by the earlier heights</source>
   <translation>localizado pelas altitudes anteriores</translation>
  </message>
  <message>
   <source>excluded by an amendment</source>
   <translation>excluída por uma emenda</translation>
  </message>
  <message>
   <source>rejected by Detect outliers</source>
   <translation>rejeitada por “Detectar outliers”</translation>
  </message>
  <message>
   <source>excluded in the input</source>
   <translation>excluída na entrada</translation>
  </message>
  <message>
   <source>the blunder is in another line</source>
   <translation>o erro grosseiro está em outra linha</translation>
  </message>
  <message>
   <source>not found</source>
   <translation>não encontrada</translation>
  </message>
  <message>
   <source>Check it against the field book, or level it again.</source>
   <translation>Confira-a com a caderneta de campo ou renivele-a.</translation>
  </message>
  <message>
   <source>Check rows {rows} against the field book, or level that stretch again.</source>
   <translation>Confira os registros {rows} com a caderneta de campo ou renivele esse trecho.</translation>
  </message>
  <message>
   <source>These take no part in the heights. The misfit is what was observed, less what the heights give.</source>
   <translation>Estas não entram no cálculo das altitudes. A discordância é o desnível observado menos o que as altitudes dão.</translation>
  </message>
  <message>
   <source>Excluded observations</source>
   <translation>Observações excluídas</translation>
  </message>
  <message>
   <source>Field files</source>
   <translation>Arquivos de campo</translation>
  </message>
  <message>
   <source>Notes from the field files</source>
   <translation>Notas dos arquivos de campo</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/outliers.py</name>
  <message>
   <source>Heights by least squares, without the outliers</source>
   <translation>Altitudes por mínimos quadrados, sem os outliers</translation>
  </message>
  <message>
   <source>Search for blunders</source>
   <translation>Busca de erros grosseiros</translation>
  </message>
  <message>
   <source>Stretches to level again</source>
   <translation>Trechos a renivelar</translation>
  </message>
  <message>
   <source>outlier</source>
   <translation>outlier</translation>
  </message>
  <message>
   <source>A line is rejected if its test value is beyond {limit}.</source>
   <translation>Uma linha é rejeitada se seu valor de teste passa de {limit}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/planning.py</name>
  <message>
   <source>Plan of the network</source>
   <translation>Plano da rede</translation>
  </message>
  <message>
   <source>Height misses the target</source>
   <translation>Altitude que não atinge a meta</translation>
  </message>
  <message>
   <source>chosen</source>
   <translation>escolhida</translation>
  </message>
  <message>
   <source>kept</source>
   <translation>mantida</translation>
  </message>
  <message>
   <source>unlimited</source>
   <translation>ilimitado</translation>
  </message>
  <message>
   <source>Runs</source>
   <translation>Caminhamentos</translation>
  </message>
  <message>
   <source>Planned lines, the weakest first</source>
   <translation>Linhas planejadas, as mais fracas primeiro</translation>
  </message>
  <message>
   <source>Heights, the least precise first</source>
   <translation>Altitudes, as menos precisas primeiro</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/plots.py</name>
  <message>
   <source>Normal curve</source>
   <translation>Curva normal</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Limite</translation>
  </message>
  <message>
   <source>The test values (standardised residuals), and the curve that chance alone gives. The outermost bars hold all beyond ±6.</source>
   <translation>Os valores de teste (resíduos padronizados) e a curva que só o acaso daria. As barras extremas reúnem tudo além de ±6.</translation>
  </message>
  <message>
   <source>Within the limit</source>
   <translation>Dentro do limite</translation>
  </message>
  <message>
   <source>Beyond the limit</source>
   <translation>Além do limite</translation>
  </message>
  <message>
   <source>Percentile</source>
   <translation>Percentil</translation>
  </message>
  <message>
   <source>The two models side by side, each sorted by size. The flatter curve is the more homogeneous.</source>
   <translation>Os dois modelos lado a lado, cada um ordenado por magnitude. A curva mais plana é a mais homogênea.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/precision.py</name>
  <message>
   <source>95 % interval</source>
   <translation>Intervalo de 95 %</translation>
  </message>
  <message>
   <source>Unit of σ</source>
   <translation>Unidade do σ</translation>
  </message>
  <message>
   <source>Estimated precision</source>
   <translation>Precisão estimada</translation>
  </message>
  <message>
   <source>Discrepancies between runs, with the fitted model.</source>
   <translation>Discrepâncias entre caminhamentos, com o modelo estimado.</translation>
  </message>
  <message>
   <source>Misclosures of loops and traverses, with the fitted model.</source>
   <translation>Erros de fechamento de circuitos e poligonais, com o modelo estimado.</translation>
  </message>
  <message>
   <source>Precision of the leveling</source>
   <translation>Precisão do nivelamento</translation>
  </message>
  <message>
   <source>The mean of a double run, from the discrepancies</source>
   <translation>A média de um nivelamento duplo, pelas discrepâncias</translation>
  </message>
  <message>
   <source>The means of the sections, from the misclosures</source>
   <translation>As médias das seções, pelos erros de fechamento</translation>
  </message>
  <message>
   <source>Precision of</source>
   <translation>Precisão de</translation>
  </message>
  <message>
   <source>Formula</source>
   <translation>Fórmula</translation>
  </message>
  <message>
   <source>Number of values</source>
   <translation>Número de valores</translation>
  </message>
  <message>
   <source>mm per √km</source>
   <translation>mm por √km</translation>
  </message>
  <message>
   <source>The customary figures</source>
   <translation>Os indicadores usuais</translation>
  </message>
  <message>
   <source>Observed values</source>
   <translation>Valores observados</translation>
  </message>
  <message>
   <source>Their root mean square</source>
   <translation>Média quadrática</translation>
  </message>
  <message>
   <source>Fitted σ</source>
   <translation>σ estimado</translation>
  </message>
  <message>
   <source>95 % lie below</source>
   <translation>95 % ficam abaixo</translation>
  </message>
  <message>
   <source>σ if nothing were shared</source>
   <translation>σ sem o erro comum</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/settlement.py</name>
  <message>
   <source>In mm since the benchmark's first epoch and, in brackets, since its previous one.</source>
   <translation>Em mm desde a primeira época da RN e, entre parênteses, desde a sua época anterior.</translation>
  </message>
  <message>
   <source>Settlement table</source>
   <translation>Tabela de recalques</translation>
  </message>
  <message>
   <source>Settlement table, up to epoch {epoch}</source>
   <translation>Tabela de recalques, até a época {epoch}</translation>
  </message>
  <message>
   <source>First height ({unit})</source>
   <translation>Primeira altitude ({unit})</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/studies.py</name>
  <message>
   <source>success</source>
   <translation>sucesso</translation>
  </message>
  <message>
   <source>missed</source>
   <translation>não detectado</translation>
  </message>
  <message>
   <source>wrong</source>
   <translation>linha errada</translation>
  </message>
  <message>
   <source>extra</source>
   <translation>linha a mais</translation>
  </message>
  <message>
   <source>stretch</source>
   <translation>trecho (stretch)</translation>
  </message>
  <message>
   <source>Percent of {count:,} scenarios</source>
   <translation>Porcentagem de {count} cenários</translation>
  </message>
  <message>
   <source>Some lines are in series, and no method can tell those apart. “stretch” counts any line of the right series as found, and the map shows it.</source>
   <translation>Algumas linhas estão em série, e nenhum método consegue distingui-las. “stretch” (trecho) conta como acerto qualquer linha da série certa, e é o que o mapa mostra.</translation>
  </message>
  <message>
   <source>On a network this large, the false alarms that chance gives come to about {count:.2g} in each scenario, and one is enough to spoil a success. Lower ALPHA to see past them.</source>
   <translation>Numa rede deste tamanho, os alarmes falsos devidos ao acaso somam cerca de {count:.2g} em cada cenário, e basta um para estragar um sucesso. Reduza ALPHA para enxergar além deles.</translation>
  </message>
  <message>
   <source>With no blunders there is no success rate by line, and no ranking.</source>
   <translation>Sem erros grosseiros, não há taxa de sucesso por linha nem ordenação.</translation>
  </message>
  <message>
   <source>Each line had a blunder in only {count:.2g} scenarios on average, so the rates by line are rough. Use more scenarios.</source>
   <translation>Em média, cada linha teve erro grosseiro em apenas {count:.2g} cenários, por isso as taxas por linha são pouco precisas. Use mais cenários.</translation>
  </message>
  <message>
   <source>Least squares, usual weights</source>
   <translation>Mínimos quadrados, pesos usuais</translation>
  </message>
  <message>
   <source>Least squares, MRA weights</source>
   <translation>Mínimos quadrados, pesos MRA</translation>
  </message>
  <message>
   <source>L∞, weighted</source>
   <translation>L∞, ponderada</translation>
  </message>
  <message>
   <source>L∞, unit weights</source>
   <translation>L∞, pesos unitários</translation>
  </message>
  <message>
   <source>Absolute residuals in mm, averaged over {count:,} scenarios</source>
   <translation>Resíduos absolutos em mm, na média de {count} cenários</translation>
  </message>
  <message>
   <source>The mean MRA is {mra:.2f} mm. The MRA model is the more homogeneous in {v:.1f} % of the scenarios for the residuals, {sd_v:.1f} % for their precisions and {sd_h:.1f} % for the precisions of the heights.</source>
   <translation>O MRA médio é {mra:.2f} mm. O modelo MRA é o mais homogêneo em {v:.1f} % dos cenários quanto aos resíduos, em {sd_v:.1f} % quanto às precisões deles e em {sd_h:.1f} % quanto às precisões das altitudes.</translation>
  </message>
  <message>
   <source>The weights did not converge in {count} scenario, which counts as it stood.</source>
   <translation>Os pesos não convergiram em {count} cenário, que conta como ficou.</translation>
  </message>
  <message>
   <source>The weights did not converge in {count:,} scenarios, which count as they stood.</source>
   <translation>Os pesos não convergiram em {count} cenários, que contam como ficaram.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/closures.py</name>
  <message>
   <source>The tolerance must be positive.</source>
   <translation>A tolerância deve ser positiva.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/epochs/comparison.py</name>
  <message>
   <source>Nothing can be compared: no two benchmarks are connected by lines in more than one epoch. Level between at least two of the same benchmarks in each epoch.</source>
   <translation>Nada pode ser comparado: não há duas RNs ligadas por linhas em mais de uma época. Nivele entre pelo menos duas das mesmas RNs em cada época.</translation>
  </message>
  <message>
   <source>A comparison needs at least two epochs.</source>
   <translation>Uma comparação precisa de pelo menos duas épocas.</translation>
  </message>
  <message>
   <source>ALPHA must lie between 0 and 0.5.</source>
   <translation>ALPHA deve ficar entre 0 e 0,5.</translation>
  </message>
  <message>
   <source>MARK_SIGMA must be 0 or positive, in millimetres.</source>
   <translation>MARK_SIGMA deve ser 0 ou positivo, em milímetros.</translation>
  </message>
  <message>
   <source>ALARM and ALARM_RATE must be positive. Leave them empty for no alarm.</source>
   <translation>ALARM e ALARM_RATE devem ser positivos. Deixe-os vazios para não ter alarme.</translation>
  </message>
  <message>
   <source>Give one date for each epoch, with the epochs in order of time.</source>
   <translation>Dê uma data para cada época, com as épocas em ordem de tempo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/epochs/heights.py</name>
  <message>
   <source>None of these has a value in two epochs, so nothing can be compared: {ids}.</source>
   <translation>Nenhuma destas tem valor em duas épocas, portanto nada pode ser comparado: {ids}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/epochs/model.py</name>
  <message>
   <source>No benchmark was levelled in two epochs, so nothing can be compared. Check that they spell their ids alike: the first has {first}, and the second {second}.</source>
   <translation>Nenhuma RN foi nivelada em duas épocas, e nada pode ser comparado. Confira se os identificadores são escritos do mesmo modo: a primeira tem {first}, e a segunda, {second}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/epochs/site.py</name>
  <message>
   <source>These references are in no epoch: {ids}.</source>
   <translation>Estas referências não estão em nenhuma época: {ids}.</translation>
  </message>
  <message>
   <source>These benchmarks are in no epoch: {ids}.</source>
   <translation>Estas RNs não estão em nenhuma época: {ids}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/equations.py</name>
  <message>
   <source>No control benchmark ({ids}) is an end of any line in use. Check that the two layers spell their ids alike, and that not all of its lines are excluded.</source>
   <translation>Nenhuma RN de controle ({ids}) é extremo de uma linha em uso. Verifique se os identificadores têm a mesma grafia nas duas camadas e se as suas linhas não estão todas excluídas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/errors.py</name>
  <message>
   <source>The input has {count} faults:</source>
   <translation>A entrada tem {count} erros:</translation>
  </message>
  <message>
   <source>… and {count} more.</source>
   <translation>… e mais {count}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/heights/corrections.py</name>
  <message>
   <source>Every column needs one value for each line.</source>
   <translation>Cada coluna precisa de um valor para cada linha de nivelamento.</translation>
  </message>
  <message>
   <source>No staff is off by that much. Give its scale in ppm, and its expansion in ppm per °C.</source>
   <translation>Nenhuma mira erra tanto. Informe a escala em ppm e a dilatação em ppm por °C.</translation>
  </message>
  <message>
   <source>The temperature of the calibration must be in °C.</source>
   <translation>A temperatura da calibração deve estar em °C.</translation>
  </message>
  <message>
   <source>The staff's expansion needs a temperature in °C on these lines: {lines}.</source>
   <translation>A dilatação da mira exige uma temperatura em °C nestas linhas: {lines}.</translation>
  </message>
  <message>
   <source>Gravity and latitude need one value for each benchmark.</source>
   <translation>A gravidade e a latitude precisam de um valor para cada RN.</translation>
  </message>
  <message>
   <source>This is not surface gravity in mGal, which is near 980,000. An anomaly will not do: {ids}.</source>
   <translation>Isto não é a gravidade na superfície em mGal, que fica perto de 980.000. Uma anomalia não serve: {ids}.</translation>
  </message>
  <message>
   <source>This is not a latitude in degrees: {ids}.</source>
   <translation>Isto não é uma latitude em graus: {ids}.</translation>
  </message>
  <message>
   <source>These benchmarks have no position, and too few along their lines have one: {ids}.</source>
   <translation>Estas RNs não têm posição, e faltam RNs com posição ao longo de suas linhas: {ids}.</translation>
  </message>
  <message>
   <source>These benchmarks have no gravity, and too few along their lines have it: {ids}.</source>
   <translation>Estas RNs não têm gravidade, e faltam RNs com gravidade ao longo de suas linhas: {ids}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/heights/filling.py</name>
  <message>
   <source>The correction depends on the height above sea level, and no line leads from a known height to these benchmarks: {ids}. Give one of them a height, to a metre or better.</source>
   <translation>A correção depende da altitude acima do nível do mar, e nenhuma linha liga uma altitude conhecida a estas RNs: {ids}. Informe a altitude de uma delas, com erro de até um metro.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/network.py</name>
  <message>
   <source>There are no lines to adjust.</source>
   <translation>Não há linhas para ajustar.</translation>
  </message>
  <message>
   <source>A network may have at most {limit:,} lines.</source>
   <translation>Uma rede pode ter no máximo {limit} linhas.</translation>
  </message>
  <message>
   <source>Line {line} has no usable height difference.</source>
   <translation>A linha {line} não tem desnível utilizável.</translation>
  </message>
  <message>
   <source>Line {line} has no usable standard deviation.</source>
   <translation>A linha {line} não tem desvio-padrão utilizável.</translation>
  </message>
  <message>
   <source>Line {line} has no usable shared standard deviation.</source>
   <translation>A linha {line} não tem desvio-padrão comum utilizável.</translation>
  </message>
  <message>
   <source>Control benchmark {id} has no usable height.</source>
   <translation>A RN de controle {id} não tem altitude utilizável.</translation>
  </message>
  <message>
   <source>Weighted benchmark {id} has no usable standard deviation.</source>
   <translation>A RN ponderada {id} não tem desvio-padrão utilizável.</translation>
  </message>
  <message>
   <source>Line {line} runs from a benchmark to itself.</source>
   <translation>A linha {line} começa e termina na mesma RN.</translation>
  </message>
  <message>
   <source>Benchmark {id} has more than one role.</source>
   <translation>A RN {id} tem mais de uma função.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/norms/bounded.py</name>
  <message>
   <source>The optimum nearest to least squares was not reached. Choose the simplex vertex instead.</source>
   <translation>O ótimo mais próximo do MMQ não foi alcançado. Escolha o vértice do simplex.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/norms/least_squares.py</name>
  <message>
   <source>The standard deviations differ too widely for a reliable solution. Exclude the lines that should have no weight, and fix the benchmarks that should not move.</source>
   <translation>Os desvios-padrão diferem demais para uma solução confiável. Marque como excluídas as linhas que não devem ter peso e fixe as RNs que não devem variar.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/outliers/calibration.py</name>
  <message>
   <source>VL1 found none of the simulated blunders. Use more scenarios, or give a cut-off.</source>
   <translation>O VL1 não encontrou nenhum dos erros grosseiros simulados. Use mais cenários ou informe um valor de corte.</translation>
  </message>
  <message>
   <source>Calibrating VL1 takes at least {count} L1 adjustments, which on {chains:,} stretches between junctions would run for many minutes. Give a cut-off (calibrate one on a part of the network), or set the number of scenarios to calibrate all the same.</source>
   <translation>Calibrar o VL1 exige pelo menos {count} ajustamentos L1, o que, com {chains} trechos entre nós, levaria muitos minutos. Informe um valor de corte (calibre-o em uma parte da rede) ou defina o número de cenários para calibrar mesmo assim.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/outliers/methods.py</name>
  <message>
   <source>The significance level must lie between 1e-12 and 0.5; 0.001 is usual.</source>
   <translation>O nível de significância deve estar entre 1e-12 e 0.5; o usual é 0.001.</translation>
  </message>
  <message>
   <source>The cut-off must be positive. Leave it empty to have it calibrated.</source>
   <translation>O valor de corte deve ser positivo. Deixe-o vazio para que seja calibrado.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/planning/plan.py</name>
  <message>
   <source>A target must be positive, in millimetres. Leave it empty to set none.</source>
   <translation>Uma meta deve ser positiva, em milímetros. Deixe em branco para não definir nenhuma.</translation>
  </message>
  <message>
   <source>A line may be repeated from 0 to {limit} times.</source>
   <translation>Uma linha pode ser repetida de 0 a {limit} vezes.</translation>
  </message>
  <message>
   <source>No line is needed, because every benchmark is control. Give the role new to those whose heights are to be found.</source>
   <translation>Nenhuma linha é necessária, porque todas as RNs são de controle. Dê a função new àquelas cujas altitudes devem ser determinadas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/precision/estimate.py</name>
  <message>
   <source>The shared term comes on top of a run's own error. Choose per km, per setup or per line too.</source>
   <translation>O termo comum soma-se ao erro próprio de um caminhamento. Escolha também por km, por lance ou por linha.</translation>
  </message>
  <message>
   <source>Line {line} has no number of setups, which the term per setup needs.</source>
   <translation>A linha {line} não tem número de lances, que o termo por lance exige.</translation>
  </message>
  <message>
   <source>Line {line} has no length, which a term per km needs.</source>
   <translation>A linha {line} não tem comprimento, que um termo por km exige.</translation>
  </message>
  <message>
   <source>The network has no redundancy: with no loop and no second run, nothing shows how precise it is.</source>
   <translation>A rede não tem redundância: sem circuito e sem segundo caminhamento, nada revela a sua precisão.</translation>
  </message>
  <message>
   <source>The network closes perfectly, so it shows no error to estimate. Check that these are observed height differences, and not adjusted ones.</source>
   <translation>A rede fecha perfeitamente, por isso não há erro a estimar. Confira se estes são desníveis observados, e não ajustados.</translation>
  </message>
  <message>
   <source>The lines fall into {count:,} groups, and at most {most} can be estimated. Group them by something coarser, such as order, instrument or year.</source>
   <translation>As linhas formam {count:,} grupos, e no máximo {most} podem ser estimados. Agrupe-as por algo mais amplo, como ordem, instrumento ou ano.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/precision/mra.py</name>
  <message>
   <source>The tolerance and the number of iterations must be positive.</source>
   <translation>A tolerância e o número de iterações devem ser positivos.</translation>
  </message>
  <message>
   <source>The network closes perfectly, so its MRA is 0 and no MRA weights exist. Adjust it as it is.</source>
   <translation>A rede fecha perfeitamente, por isso seu MRA é 0 e não existem pesos MRA. Ajuste-a como está.</translation>
  </message>
  <message>
   <source>The MRA weights did not converge in {count} iterations: a residual is still {excess:.4g} mm above the MRA of {mra:.3f} mm. Allow more iterations or a larger tolerance, and remove outliers first.</source>
   <translation>Os pesos MRA não convergiram em {count} iterações: um resíduo ainda está {excess:.4g} mm acima do MRA de {mra:.3f} mm. Permita mais iterações ou uma tolerância maior, e remova antes os outliers.</translation>
  </message>
  <message>
   <source>The network has no redundancy: with no loop, every residual is 0 and no MRA weights exist.</source>
   <translation>A rede não tem redundância: sem circuitos, todos os resíduos são 0 e não existem pesos MRA.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/precision/reml.py</name>
  <message>
   <source>The estimate of the precision did not settle. Choose fewer terms or fewer groups.</source>
   <translation>A estimativa da precisão não convergiu. Escolha menos termos ou menos grupos.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/engine.py</name>
  <message>
   <source>{count:,} scenarios cannot be simulated on {lines:,} lines. Choose from 1 to {most:,}.</source>
   <translation>Não é possível simular {count} cenários em {lines} linhas. Escolha de 1 a {most}.</translation>
  </message>
  <message>
   <source>The seed must not be negative.</source>
   <translation>A semente não pode ser negativa.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/outliers.py</name>
  <message>
   <source>Choose at least one method.</source>
   <translation>Escolha pelo menos um método.</translation>
  </message>
  <message>
   <source>Blunders need a count of 0 or more, and sizes with 0 ≤ smallest ≤ largest ≤ 1,000,000 σ.</source>
   <translation>O número de erros grosseiros deve ser 0 ou mais, e as magnitudes devem atender a 0 ≤ menor ≤ maior ≤ 1 000 000 σ.</translation>
  </message>
  <message>
   <source>The network has no redundancy, so no method can find a blunder in it. Add a loop.</source>
   <translation>A rede não tem redundância, por isso nenhum método consegue encontrar nela um erro grosseiro. Acrescente um circuito.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/placement.py</name>
  <message>
   <source>With this network and placement, a scenario can have at most {most} blunders.</source>
   <translation>Com esta rede e esta disposição, um cenário pode ter no máximo {most} erros grosseiros.</translation>
  </message>
  <message>
   <source>This network has no controllable placement of {count} blunder. Choose another placement.</source>
   <translation>Esta rede não admite disposição controlável de {count} erro grosseiro. Escolha outra disposição.</translation>
  </message>
  <message>
   <source>This network has no controllable placement of {count} blunders. Choose another placement.</source>
   <translation>Esta rede não admite disposição controlável de {count} erros grosseiros. Escolha outra disposição.</translation>
  </message>
  <message>
   <source>This network has no uncontrollable placement of {count} blunder. Choose another placement.</source>
   <translation>Esta rede não admite disposição não controlável de {count} erro grosseiro. Escolha outra disposição.</translation>
  </message>
  <message>
   <source>This network has no uncontrollable placement of {count} blunders. Choose another placement.</source>
   <translation>Esta rede não admite disposição não controlável de {count} erros grosseiros. Escolha outra disposição.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/precision.py</name>
  <message>
   <source>One simulation gives no precision. Choose 0, or at least 100.</source>
   <translation>Uma só simulação não fornece precisão. Escolha 0, ou pelo menos 100.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/amending.py</name>
  <message>
   <source>Its new value is empty.</source>
   <translation>O novo valor está vazio.</translation>
  </message>
  <message>
   <source>Its new value must be 1 or 0.</source>
   <translation>O novo valor deve ser 1 ou 0.</translation>
  </message>
  <message>
   <source>COLUMNS leaves its field unused.</source>
   <translation>COLUMNS deixa o campo sem uso.</translation>
  </message>
  <message>
   <source>Its new value must be fixed, weighted, datum or new.</source>
   <translation>O novo valor deve ser fixed, weighted, datum ou new.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/amendment_table.py</name>
  <message>
   <source>AMENDMENTS: {layer} needs the fields {needed}. It has: {fields}.</source>
   <translation>AMENDMENTS: {layer} precisa dos campos {needed}. Ela tem: {fields}.</translation>
  </message>
  <message>
   <source>its field must be one of these: {fields}.</source>
   <translation>o campo deve ser um destes: {fields}.</translation>
  </message>
  <message>
   <source>its row must be a whole number.</source>
   <translation>o registro deve ser um número inteiro.</translation>
  </message>
  <message>
   <source>a doubt can be accepted only with a reason.</source>
   <translation>uma dúvida só pode ser aceita com um motivo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/benchmarks.py</name>
  <message>
   <source>{layer} has no benchmarks. Check its selection and filter, or leave it out for a free network.</source>
   <translation>{layer} não tem RNs. Verifique a seleção e o filtro, ou omita a camada para ter uma rede livre.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/columns.py</name>
  <message>
   <source>{layer}: the unit “{unit}” of the field “{field}” is not known. Set the unit, or convert the values.</source>
   <translation>{layer}: a unidade “{unit}” do campo “{field}” é desconhecida. Defina a unidade ou converta os valores.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/conditions.py</name>
  <message>
   <source>The field dh_adj is corrected already. Set DH_FIELD to the observed differences.</source>
   <translation>O campo dh_adj já está corrigido. Defina DH_FIELD com os desníveis observados.</translation>
  </message>
  <message>
   <source>This height system needs the gravity at the benchmarks. Give BENCHMARKS a field gravity_mgal, or set GRAVITY_FIELD. Without gravity, choose normal-orthometric heights.</source>
   <translation>Este sistema de altitudes exige a gravidade nas RNs. Inclua em BENCHMARKS um campo gravity_mgal, ou defina GRAVITY_FIELD. Sem gravidade, escolha altitudes normais-ortométricas.</translation>
  </message>
  <message>
   <source>This height system needs the positions of the benchmarks. Use a layer with geometry and a CRS, give BENCHMARKS a field latitude, or set LATITUDE_FIELD.</source>
   <translation>Este sistema de altitudes exige as posições das RNs. Use uma camada com geometria e SRC, inclua em BENCHMARKS um campo latitude, ou defina LATITUDE_FIELD.</translation>
  </message>
  <message>
   <source>EXPANSION needs temperatures. Give LINES a field temp_c, or set TEMPERATURE_FIELD.</source>
   <translation>EXPANSION exige temperaturas. Inclua em LINES um campo temp_c, ou defina TEMPERATURE_FIELD.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/datum.py</name>
  <message>
   <source>{count:,} fixed ({ids})</source>
   <translation>{count} com altitude fixa ({ids})</translation>
  </message>
  <message>
   <source>{count:,} weighted ({ids})</source>
   <translation>{count} com altitude ponderada ({ids})</translation>
  </message>
  <message>
   <source>{count:,} of a free datum ({ids})</source>
   <translation>{count} de datum livre ({ids})</translation>
  </message>
  <message>
   <source>no control</source>
   <translation>sem controle</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/differences.py</name>
  <message>
   <source>{layer}: the data do not show whether the back runs in “{field}” have the sign of the forward runs or the opposite one. Set BACK_SIGN, and give every row the same convention.</source>
   <translation>{layer}: os dados não mostram se as voltas em “{field}” têm o sinal das idas ou o oposto. Defina BACK_SIGN e use a mesma convenção em todos os registros.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/earlier.py</name>
  <message>
   <source>{layer} mixes lines corrected to different height systems: {systems}. Run Correct height differences on all of them together.</source>
   <translation>{layer} mistura linhas corrigidas para sistemas de altitude diferentes: {systems}. Execute Corrigir desníveis em todas elas juntas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/epochs.py</name>
  <message>
   <source>Every line has “{value}” in the field “{field}”, so there is only one epoch to compare.</source>
   <translation>Toda linha tem “{value}” no campo “{field}”, e há só uma época para comparar.</translation>
  </message>
  <message>
   <source>The dates, from {first} to {last}, show only one epoch. Set EPOCH_GAP to the fewest days between two epochs, or set EPOCH_FIELD.</source>
   <translation>As datas, de {first} a {last}, mostram só uma época. Informe em EPOCH_GAP o menor número de dias entre duas épocas, ou informe EPOCH_FIELD.</translation>
  </message>
  <message>
   <source>{layer} has no field for the epoch or the date, so it is only one epoch. If one of {fields} tells the epochs apart, set EPOCH_FIELD or DATE_FIELD. Or give the later epochs in LATER_LINES.</source>
   <translation>{layer} não tem campo de época nem de data, e é uma só época. Se um de {fields} distingue as épocas, informe EPOCH_FIELD ou DATE_FIELD. Ou dê as épocas seguintes em LATER_LINES.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/files.py</name>
  <message>
   <source>tabs</source>
   <translation>tabulações</translation>
  </message>
  <message>
   <source>blanks</source>
   <translation>espaços</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/height_columns.py</name>
  <message>
   <source>{layer}: no field was recognised for what VALUES says it holds, and no two are headed by dates. Set VALUES, or choose VALUE_FIELD among: {fields}.</source>
   <translation>{layer}: nenhum campo foi reconhecido para o que VALUES diz que ela contém, e não há dois com datas no cabeçalho. Defina VALUES ou escolha VALUE_FIELD entre: {fields}.</translation>
  </message>
  <message>
   <source>{layer} needs one field of values for each date. Choose one of them as VALUE_FIELD: {fields}.</source>
   <translation>{layer} precisa de um campo de valores para cada data. Escolha um deles como VALUE_FIELD: {fields}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/height_tables.py</name>
  <message>
   <source>{path} is not a folder.</source>
   <translation>{path} não é uma pasta.</translation>
  </message>
  <message>
   <source>The folder {folder} needs a table for each epoch, and so at least two.</source>
   <translation>A pasta {folder} precisa de uma tabela para cada época, portanto de pelo menos duas.</translation>
  </message>
  <message>
   <source>HEIGHT_SIGMA must be positive, in millimetres. Leave it empty if it is unknown.</source>
   <translation>HEIGHT_SIGMA deve ser positivo, em milímetros. Deixe-o vazio se for desconhecido.</translation>
  </message>
  <message>
   <source>{layer} has no rows. Check its selection and filter.</source>
   <translation>{layer} não tem registros. Verifique a seleção e o filtro.</translation>
  </message>
  <message>
   <source>{layer} has no values in use: all are empty or excluded.</source>
   <translation>{layer} não tem valores em uso: todos estão vazios ou excluídos.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/identity.py</name>
  <message>
   <source>{layer}: the fields {fields} both hold ids that the lines use. Choose one as ID_FIELD.</source>
   <translation>{layer}: os campos {fields} contêm ambos identificadores que as linhas usam. Escolha um como ID_FIELD.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/known.py</name>
  <message>
   <source>KNOWN cannot be read at “{entry}”. Write it like BM1=50.000; BM2=51.204</source>
   <translation>KNOWN não pode ser lido em “{entry}”. Escreva assim: BM1=50.000; BM2=51.204</translation>
  </message>
  <message>
   <source>KNOWN gives {id} two heights. Keep one of them.</source>
   <translation>KNOWN dá duas altitudes a {id}. Mantenha uma delas.</translation>
  </message>
  <message>
   <source>KNOWN names {id}, which is no point of the survey.</source>
   <translation>KNOWN cita {id}, que não é ponto do levantamento.</translation>
  </message>
  <message>
   <source>Is it {id}?</source>
   <translation>Seria {id}?</translation>
  </message>
  <message>
   <source>KNOWN and BENCHMARKS give {id} different heights. Keep one of them.</source>
   <translation>KNOWN e BENCHMARKS dão altitudes diferentes a {id}. Mantenha uma delas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/lines.py</name>
  <message>
   <source>{layer}: the field {fields} cannot be both {one} and {other}. Set them to two fields.</source>
   <translation>{layer}: o campo {fields} não pode ser {one} e {other} ao mesmo tempo. Indique dois campos.</translation>
  </message>
  <message>
   <source>{layer} has no lines. Check its selection and filter.</source>
   <translation>{layer} não tem linhas. Verifique a seleção e o filtro.</translation>
  </message>
  <message>
   <source>{layer} holds total-station sights, not height differences. Give it to Compute heights, or to Reduce total-station sights (levelnet:reducesights) and use the lines that it makes.</source>
   <translation>{layer} contém visadas de estação total, e não desníveis. Informe-a em Calcular altitudes, ou em Reduzir visadas de estação total (levelnet:reducesights) e use as linhas resultantes.</translation>
  </message>
  <message>
   <source>{layer} has no lines: every row starts with {mark}, and so was taken as a comment. Remove the {mark} from the rows that hold data.</source>
   <translation>{layer} não tem linhas: todos os registros começam com {mark} e por isso foram tomados como comentários. Remova o {mark} dos registros que contêm dados.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/options.py</name>
  <message>
   <source>SIGMA0 must be positive, in millimetres. Leave it empty if it is unknown.</source>
   <translation>SIGMA0 deve ser positivo, em milímetros. Deixe-o vazio se for desconhecido.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/picking.py</name>
  <message>
   <source>{layer} has no field “{field}”, which {parameter} names. Choose one of: {fields}.</source>
   <translation>{layer} não tem o campo “{field}”, indicado em {parameter}. Escolha um destes: {fields}.</translation>
  </message>
  <message>
   <source>{layer}: the fields {fields} fit “{meaning}” equally. Choose one as {parameter}.</source>
   <translation>{layer}: os campos {fields} servem igualmente para “{meaning}”. Escolha um em {parameter}.</translation>
  </message>
  <message>
   <source>{layer}: no field was recognised for {parameters}. Choose among: {fields}.</source>
   <translation>{layer}: nenhum campo foi reconhecido para {parameters}. Escolha entre: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no header, so set {parameters} to the fields {fields}. Its first row is: {row}</source>
   <translation>{layer} não tem cabeçalho; por isso, defina {parameters} com os campos {fields}. O primeiro registro é: {row}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/referral.py</name>
  <message>
   <source>{layer} is another program's network file, not a table. Import it with Import network file (levelnet:importnetwork), and use the layers that it makes.</source>
   <translation>{layer} é um arquivo de rede de outro programa, não uma tabela. Importe-o com Importar arquivo de rede (levelnet:importnetwork) e use as camadas geradas.</translation>
  </message>
  <message>
   <source>{layer} is a level file or a level book, not a table of height differences. Import it with Import level file or level book (levelnet:importfieldbook), and use the lines that it makes.</source>
   <translation>{layer} é um arquivo de nível ou uma caderneta, não uma tabela de desníveis. Importe-o com Importar arquivo de nível ou caderneta (levelnet:importfieldbook) e use as linhas geradas.</translation>
  </message>
  <message>
   <source>{layer} holds staff readings, not lines between benchmarks. Import it as a level book with Import level file or level book (levelnet:importfieldbook), and use the lines that it makes.</source>
   <translation>{layer} contém leituras de mira, não linhas entre RNs. Importe-o como caderneta com Importar arquivo de nível ou caderneta (levelnet:importfieldbook) e use as linhas geradas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/runs.py</name>
  <message>
   <source>{layer}: the fields {fields} do not agree as the two runs of a section do. Set DH_FIELD to the height difference, and BACK_FIELD too if they are two runs.</source>
   <translation>{layer}: os campos {fields} não concordam como os dois caminhamentos de uma seção. Defina DH_FIELD com o desnível, e também BACK_FIELD se forem dois caminhamentos.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is not the mean of the runs {fields}. Set DH_FIELD to it, or set DH_FIELD and BACK_FIELD to the runs.</source>
   <translation>{layer}: o campo “{field}” não é a média dos caminhamentos {fields}. Indique-o em DH_FIELD, ou defina DH_FIELD e BACK_FIELD com os caminhamentos.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/script.py</name>
  <message>
   <source>{argument} cannot be “{value}”. Choose one of: {choices}</source>
   <translation>{argument} não pode ser “{value}”. Escolha entre: {choices}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/settling.py</name>
  <message>
   <source>{layer} mixes rows that earlier steps read in different ways, as its field {field} shows: {notes}. Bring the rows to the same fields and units, and delete that field.</source>
   <translation>{layer} mistura registros que etapas anteriores leram de modos diferentes, como mostra o campo {field}: {notes}. Traga os registros para os mesmos campos e unidades, e apague esse campo.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/sight_rows.py</name>
  <message>
   <source>{layer}: the angles in the field “{field}” could be degrees, gon or packed DD.MMSS. Name the unit in the heading, as in zenith_deg, zenith_gon or zenith_dms, or set ANGLE_UNIT in Reduce total-station sights.</source>
   <translation>{layer}: os ângulos do campo “{field}” podem estar em graus, em gon ou no formato GG.MMSS. Indique a unidade no cabeçalho, como em zenith_deg, zenith_gon ou zenith_dms, ou defina ANGLE_UNIT em Reduzir visadas de estação total.</translation>
  </message>
  <message>
   <source>Degrees</source>
   <translation>Graus</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/sights.py</name>
  <message>
   <source>{parameter} must be between {least:,.7g} and {most:,.7g}.</source>
   <translation>{parameter} deve estar entre {least:,.7g} e {most:,.7g}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/survey.py</name>
  <message>
   <source>{layer} has no lines in use: all are empty or excluded.</source>
   <translation>{layer} não tem linhas em uso: todas estão vazias ou excluídas.</translation>
  </message>
  <message>
   <source>{factor:.3g} times the σ given</source>
   <translation>{factor:.3g} vezes o σ informado</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/table.py</name>
  <message>
   <source>{layer} has {count:,} rows, and LevelNet takes at most {limit:,}. Adjust it in parts.</source>
   <translation>{layer} tem {count} registros, e o LevelNet aceita no máximo {limit}. Ajuste a rede em partes.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/survey/weights.py</name>
  <message>
   <source>{layer} has no values for the weighting chosen. Set {parameter}, or choose another weighting. Its fields are: {fields}.</source>
   <translation>{layer} não tem valores para a ponderação escolhida. Defina {parameter} ou escolha outra ponderação. Os campos são: {fields}.</translation>
  </message>
  <message>
   <source>mm per √setup</source>
   <translation>mm por √lance</translation>
  </message>
  <message>
   <source>mm per line</source>
   <translation>mm por linha</translation>
  </message>
  <message>
   <source>mm at weight 1</source>
   <translation>mm para peso 1</translation>
  </message>
  <message>
   <source>by length</source>
   <translation>pelo comprimento</translation>
  </message>
  <message>
   <source>by setups</source>
   <translation>pelos lances</translation>
  </message>
  <message>
   <source>equal</source>
   <translation>iguais</translation>
  </message>
  <message>
   <source>from the weight field</source>
   <translation>do campo de peso</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/translation.py</name>
  <message>
   <source>1,234.5</source>
   <translation>1234,5</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/accepting.py</name>
  <message>
   <source>It names a fault, and a fault cannot be accepted.</source>
   <translation>Ela indica uma falha, e uma falha não pode ser aceita.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/adjustment.py</name>
  <message>
   <source>Least possible maximum residual (MRA)</source>
   <translation>Menor resíduo máximo possível (MRA)</translation>
  </message>
  <message>
   <source>Iterations</source>
   <translation>Iterações</translation>
  </message>
  <message>
   <source>Variance factor, usual weights</source>
   <translation>Fator de variância, pesos usuais</translation>
  </message>
  <message>
   <source>Variance factor, MRA weights</source>
   <translation>Fator de variância, pesos MRA</translation>
  </message>
  <message>
   <source>passed</source>
   <translation>passou</translation>
  </message>
  <message>
   <source>failed high</source>
   <translation>não passou: acima do limite superior</translation>
  </message>
  <message>
   <source>failed low</source>
   <translation>não passou: abaixo do limite inferior</translation>
  </message>
  <message>
   <source>not applicable</source>
   <translation>não se aplica</translation>
  </message>
  <message>
   <source>{outcome} (the variance factor may lie from {low:.3g} to {high:.3g})</source>
   <translation>{outcome} (o fator de variância pode ficar entre {low:.3g} e {high:.3g})</translation>
  </message>
  <message>
   <source>Lines in use</source>
   <translation>Linhas em uso</translation>
  </message>
  <message>
   <source>Benchmarks observed</source>
   <translation>RNs observadas</translation>
  </message>
  <message>
   <source>Variance factor of least squares</source>
   <translation>Fator de variância do MMQ</translation>
  </message>
  <message>
   <source>Global test (χ², two-tailed, 5 %)</source>
   <translation>Teste global (χ², bilateral, 5 %)</translation>
  </message>
  <message>
   <source>Objective, {formula}</source>
   <translation>Função objetivo, {formula}</translation>
  </message>
  <message>
   <source>a posteriori</source>
   <translation>a posteriori</translation>
  </message>
  <message>
   <source>a priori</source>
   <translation>a priori</translation>
  </message>
  <message>
   <source>from {count:,} simulations, good to {error:.1f} %</source>
   <translation>de {count} simulações, com incerteza de {error:.1f} %</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/agreement.py</name>
  <message>
   <source>{precision}, with {count} degree of freedom</source>
   <translation>{precision}, com {count} grau de liberdade</translation>
  </message>
  <message>
   <source>{precision}, with {count:,} degrees of freedom</source>
   <translation>{precision}, com {count:,} graus de liberdade</translation>
  </message>
  <message>
   <source>Precision of one run, from the repeated runs</source>
   <translation>Precisão de um caminhamento, pelos caminhamentos repetidos</translation>
  </message>
  <message>
   <source>Precision of one run, from the loops</source>
   <translation>Precisão de um caminhamento, pelos circuitos</translation>
  </message>
  <message>
   <source>times the σ given</source>
   <translation>vezes o σ informado</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/amended_rows.py</name>
  <message>
   <source>Several lines stand there. Name the ends of one, in a field ids.</source>
   <translation>Há várias linhas ali. Indique as extremidades de uma delas, em um campo ids.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/checking.py</name>
  <message>
   <source>Problems</source>
   <translation>Problemas</translation>
  </message>
  <message>
   <source>Total length of the closures</source>
   <translation>Comprimento total dos fechamentos</translation>
  </message>
  <message>
   <source>Precision, from the closures that pass</source>
   <translation>Precisão, pelos fechamentos dentro da tolerância</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/corrections.py</name>
  <message>
   <source>Lines corrected</source>
   <translation>Linhas que foram corrigidas</translation>
  </message>
  <message>
   <source>Largest staff correction (mm)</source>
   <translation>Maior correção da mira (mm)</translation>
  </message>
  <message>
   <source>Largest gravity correction (mm)</source>
   <translation>Maior correção gravimétrica (mm)</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/detection.py</name>
  <message>
   <source>Limit of the test statistic</source>
   <translation>Valor crítico da estatística de teste</translation>
  </message>
  <message>
   <source>Outliers</source>
   <translation>Outliers</translation>
  </message>
  <message>
   <source>Suspects, the outliers included</source>
   <translation>Suspeitas, incluindo os outliers</translation>
  </message>
  <message>
   <source>Control heights that disagree</source>
   <translation>Altitudes de controle discordantes</translation>
  </message>
  <message>
   <source>Precision without the blunders</source>
   <translation>Precisão sem os erros grosseiros</translation>
  </message>
  <message>
   <source>Global test of the loops (χ², one-tailed, 5 %)</source>
   <translation>Teste global dos circuitos (χ², unilateral, 5 %)</translation>
  </message>
  <message>
   <source>T = {value:.6g}, limit {limit:.4g}</source>
   <translation>T = {value:.6g}, valor crítico {limit:.4g}</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/estimation.py</name>
  <message>
   <source>per km</source>
   <translation>por km</translation>
  </message>
  <message>
   <source>per setup</source>
   <translation>por lance</translation>
  </message>
  <message>
   <source>per line</source>
   <translation>por linha</translation>
  </message>
  <message>
   <source>per km, shared</source>
   <translation>por km, comum</translation>
  </message>
  <message>
   <source>all lines</source>
   <translation>todas as linhas</translation>
  </message>
  <message>
   <source>(blank)</source>
   <translation>(vazio)</translation>
  </message>
  <message>
   <source>estimated</source>
   <translation>estimado</translation>
  </message>
  <message>
   <source>weak</source>
   <translation>fraco</translation>
  </message>
  <message>
   <source>zero</source>
   <translation>zero</translation>
  </message>
  <message>
   <source>not separable</source>
   <translation>não separável</translation>
  </message>
  <message>
   <source>too little redundancy</source>
   <translation>redundância insuficiente</translation>
  </message>
  <message>
   <source>Degrees of freedom from the loops</source>
   <translation>Graus de liberdade dos circuitos</translation>
  </message>
  <message>
   <source>Complete the setups, set SETUPS_FIELD, or choose other TERMS.</source>
   <translation>Complete os lances, defina SETUPS_FIELD ou escolha outros TERMS.</translation>
  </message>
  <message>
   <source>Complete the lengths, set LENGTH_FIELD, or choose other TERMS. To measure drawn lines, set WEIGHTING to length.</source>
   <translation>Complete os comprimentos, defina LENGTH_FIELD ou escolha outros TERMS. Para medir as linhas desenhadas, defina WEIGHTING por comprimento.</translation>
  </message>
  <message>
   <source> and </source>
   <translation> e </translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/height_system.py</name>
  <message>
   <source>levelled heights, not corrected for gravity</source>
   <translation>altitudes niveladas, sem correção gravimétrica</translation>
  </message>
  <message>
   <source>normal-orthometric heights</source>
   <translation>altitudes normais-ortométricas</translation>
  </message>
  <message>
   <source>normal heights</source>
   <translation>altitudes normais</translation>
  </message>
  <message>
   <source>Helmert orthometric heights</source>
   <translation>altitudes ortométricas de Helmert</translation>
  </message>
  <message>
   <source>dynamic heights</source>
   <translation>altitudes dinâmicas</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/monitoring/comparison.py</name>
  <message>
   <source>stable</source>
   <translation>estável</translation>
  </message>
  <message>
   <source>moved</source>
   <translation>deslocou-se</translation>
  </message>
  <message>
   <source>not significant</source>
   <translation>não significativo</translation>
  </message>
  <message>
   <source>ambiguous</source>
   <translation>ambíguo</translation>
  </message>
  <message>
   <source>not compared</source>
   <translation>não comparado</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/monitoring/heights.py</name>
  <message>
   <source>Most points of {layer} start at 0, so it holds movements or settlements. Set VALUES.</source>
   <translation>A maioria dos pontos de {layer} começa em 0; portanto a tabela contém movimentos ou recalques. Defina VALUES.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/monitoring/move_classes.py</name>
  <message>
   <source>Up {low:g} to {high:g} mm</source>
   <translation>Subiu de {low:g} a {high:g} mm</translation>
  </message>
  <message>
   <source>Down {low:g} to {high:g} mm</source>
   <translation>Desceu de {low:g} a {high:g} mm</translation>
  </message>
  <message>
   <source>Up more than {low:g} mm</source>
   <translation>Subiu mais de {low:g} mm</translation>
  </message>
  <message>
   <source>Down more than {low:g} mm</source>
   <translation>Desceu mais de {low:g} mm</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/monitoring/movement.py</name>
  <message>
   <source>Period</source>
   <translation>Período</translation>
  </message>
  <message>
   <source>Stable references</source>
   <translation>Referências estáveis</translation>
  </message>
  <message>
   <source>Benchmarks that moved</source>
   <translation>RNs que se deslocaram</translation>
  </message>
  <message>
   <source>Benchmarks with no significant movement</source>
   <translation>RNs sem deslocamento significativo</translation>
  </message>
  <message>
   <source>Ambiguous benchmarks</source>
   <translation>RNs ambíguas</translation>
  </message>
  <message>
   <source>Benchmarks not compared</source>
   <translation>RNs não comparadas</translation>
  </message>
  <message>
   <source>Benchmarks not tested</source>
   <translation>RNs não testadas</translation>
  </message>
  <message>
   <source>Typical minimal detectable movement</source>
   <translation>Deslocamento mínimo detectável típico</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/monitoring/stability.py</name>
  <message>
   <source>Congruency of all the references</source>
   <translation>Congruência de todas as referências</translation>
  </message>
  <message>
   <source>Congruency of the stable references</source>
   <translation>Congruência das referências estáveis</translation>
  </message>
  <message>
   <source>passed: misfit {misfit}, limit {limit}, degrees of freedom {dof:,}</source>
   <translation>aprovada: discrepância {misfit}; limite {limit}; graus de liberdade {dof:,}</translation>
  </message>
  <message>
   <source>failed: misfit {misfit}, limit {limit}, degrees of freedom {dof:,}</source>
   <translation>reprovada: discrepância {misfit}; limite {limit}; graus de liberdade {dof:,}</translation>
  </message>
  <message>
   <source>or</source>
   <translation>ou</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/planning.py</name>
  <message>
   <source>{count} line</source>
   <translation>{count} linha</translation>
  </message>
  <message>
   <source>{count:,} lines</source>
   <translation>{count:,} linhas</translation>
  </message>
  <message>
   <source>Lines that had to stay</source>
   <translation>Linhas obrigatórias</translation>
  </message>
  <message>
   <source>Candidates chosen</source>
   <translation>Candidatas escolhidas</translation>
  </message>
  <message>
   <source>Repeats added</source>
   <translation>Repetições acrescentadas</translation>
  </message>
  <message>
   <source>Candidates left out</source>
   <translation>Candidatas deixadas de fora</translation>
  </message>
  <message>
   <source>The whole plan</source>
   <translation>O plano inteiro</translation>
  </message>
  <message>
   <source>Worst σ of a height (mm)</source>
   <translation>Pior σ de uma altitude (mm)</translation>
  </message>
  <message>
   <source>Worst minimal detectable bias (mm)</source>
   <translation>Pior valor do menor erro detectável (mm)</translation>
  </message>
  <message>
   <source>{value} (target {target:g})</source>
   <translation>{value} (meta {target:g})</translation>
  </message>
  <message>
   <source>any size</source>
   <translation>qualquer tamanho</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/sorting.py</name>
  <message>
   <source>There is nothing to read. Choose INPUT or LINES.</source>
   <translation>Não há nada para ler. Escolha INPUT ou LINES.</translation>
  </message>
  <message>
   <source>The folder {folder} holds no leveling that can be read.</source>
   <translation>A pasta {folder} não contém nivelamento que possa ser lido.</translation>
  </message>
  <message>
   <source>Two inputs are called {file}, and findings and amendments go by name. Rename one.</source>
   <translation>Duas entradas se chamam {file}, e as constatações e emendas se guiam pelo nome. Renomeie uma delas.</translation>
  </message>
  <message>
   <source>{file} is no level file, level book, network file or table of lines.</source>
   <translation>{file} não é arquivo de nível, caderneta, arquivo de rede nem tabela de linhas.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/workflow/specification.py</name>
  <message>
   <source>{limit:g} mm·√setups</source>
   <translation>{limit:g} mm·√lances</translation>
  </message>
  <message>
   <source>{limit:g} mm·√km</source>
   <translation>{limit:g} mm·√km</translation>
  </message>
  <message>
   <source>CLASS: “{text}” is neither a file nor one of these classes: {ids}.</source>
   <translation>CLASS: “{text}” não é um arquivo nem uma destas classes: {ids}.</translation>
  </message>
  <message>
   <source>CLASS: {file} holds the classes {ids}. Name one after the file, as in {file}#{first}.</source>
   <translation>CLASS: {file} contém as classes {ids}. Indique uma após o arquivo, como em {file}#{first}.</translation>
  </message>
  <message>
   <source>{file} needs a row for each class, under these headings and no others: {names}.</source>
   <translation>{file} precisa de um registro para cada classe, sob estes cabeçalhos e nenhum outro: {names}.</translation>
  </message>
  <message>
   <source>{file}, line {line}: a class needs an id of its own, positive limits, and km or setups under “by”.</source>
   <translation>{file}, linha {line}: uma classe precisa de um id próprio, de limites positivos, e de km ou setups em “by”.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/adjust.py</name>
  <message>
   <source>Every line, with its residual, precision and reliability.</source>
   <translation>Todas as linhas, com resíduo, precisão e confiabilidade.</translation>
  </message>
  <message>
   <source>Adjusted benchmarks</source>
   <translation>RNs ajustadas</translation>
  </message>
  <message>
   <source>Every benchmark, with its adjusted height and precision.</source>
   <translation>Todas as RNs, com a altitude ajustada e a precisão.</translation>
  </message>
  <message>
   <source>Norm</source>
   <translation>Norma</translation>
  </message>
  <message>
   <source>Least squares (L2)</source>
   <translation>Mínimos quadrados (L2)</translation>
  </message>
  <message>
   <source>L1: least absolute residuals</source>
   <translation>L1: mínima soma dos resíduos absolutos</translation>
  </message>
  <message>
   <source>L∞: least maximum residual</source>
   <translation>L∞: menor resíduo máximo</translation>
  </message>
  <message>
   <source>What is made as small as possible. If in doubt, use least squares.</source>
   <translation>O que é minimizado. Na dúvida, use mínimos quadrados.</translation>
  </message>
  <message>
   <source>Adjust by norm</source>
   <translation>Ajustar por norma</translation>
  </message>
  <message>
   <source>adjustment,least squares,L1,L2,chebyshev,minimax,residuals,precision,reliability</source>
   <translation>ajustamento,mínimos quadrados,MMQ,L1,L2,chebyshev,minimax,resíduos,precisão,confiabilidade,adjustment,least squares</translation>
  </message>
  <message>
   <source>Computes heights, residuals and precisions from the height differences of a leveling network.</source>
   <translation>Calcula altitudes, resíduos e precisões a partir dos desníveis de uma rede de nivelamento.</translation>
  </message>
  <message>
   <source>Choose the lines and the benchmarks, and run. Fields are recognised by name, and the log says which were used.</source>
   <translation>Escolha as linhas e as referências de nível (RNs) e execute. Os campos são reconhecidos pelo nome, e o log informa quais foram usados.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Least squares&lt;/b&gt; gives the most precise heights when there is no blunder, and the reliability of each line.</source>
   <translation>O método dos &lt;b&gt;mínimos quadrados&lt;/b&gt; (MMQ) dá as altitudes mais precisas quando não há erro grosseiro, além da confiabilidade de cada linha.</translation>
  </message>
  <message>
   <source>&lt;b&gt;L1&lt;/b&gt; resists blunders: it leaves a blunder in its own line's residual.</source>
   <translation>&lt;b&gt;L1&lt;/b&gt; resiste a erros grosseiros: deixa o erro no resíduo da própria linha.</translation>
  </message>
  <message>
   <source>&lt;b&gt;L∞&lt;/b&gt; makes the largest residual as small as possible. Remove outliers first, for it spreads them widely.</source>
   <translation>&lt;b&gt;L∞&lt;/b&gt; torna o maior resíduo o menor possível. Remova antes os outliers, pois ela os espalha pela rede.</translation>
  </message>
  <message>
   <source>A residual is adjusted minus observed. The precisions of L1 and L∞ come from simulation.</source>
   <translation>O resíduo é o valor ajustado menos o observado. As precisões de L1 e L∞ são obtidas por simulação.</translation>
  </message>
  <message>
   <source>Weights for L1 and L∞</source>
   <translation>Pesos para L1 e L∞</translation>
  </message>
  <message>
   <source>What each absolute residual is multiplied by. With unit weights, L∞ gives the least maximum residual in mm.</source>
   <translation>O fator que multiplica cada resíduo absoluto. Com pesos unitários, L∞ dá o menor resíduo máximo em mm.</translation>
  </message>
  <message>
   <source>Solution for L1 and L∞</source>
   <translation>Solução para L1 e L∞</translation>
  </message>
  <message>
   <source>The optimum nearest to least squares</source>
   <translation>O ótimo mais próximo do MMQ</translation>
  </message>
  <message>
   <source>A simplex vertex</source>
   <translation>Um vértice do simplex</translation>
  </message>
  <message>
   <source>These norms usually have many optima. The nearest to least squares is unique; an L∞ vertex gives poor heights.</source>
   <translation>Estas normas costumam ter muitos ótimos. O mais próximo do MMQ é único; um vértice de L∞ dá altitudes ruins.</translation>
  </message>
  <message>
   <source>Simulations for L1 and L∞ precisions</source>
   <translation>Simulações para as precisões de L1 e L∞</translation>
  </message>
  <message>
   <source>Left empty: 1,000 on networks of up to 500 lines, and none on larger ones. 0: none.</source>
   <translation>Se vazio: 1000 em redes de até 500 linhas, e nenhuma nas maiores. 0: nenhuma.</translation>
  </message>
  <message>
   <source>Value of the norm</source>
   <translation>Valor da norma</translation>
  </message>
  <message>
   <source>Global test</source>
   <translation>Teste global</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/check_network.py</name>
  <message>
   <source>Check network and loops</source>
   <translation>Verificar rede e circuitos</translation>
  </message>
  <message>
   <source>loop,closure,misclosure,tolerance,traverse,check,validate,double run</source>
   <translation>circuito,fechamento,erro de fechamento,tolerância,poligonal,verificar,validar,contranivelamento,loop,misclosure,check</translation>
  </message>
  <message>
   <source>Tells whether the loops close, and lists everything that is wrong or doubtful in the data.</source>
   <translation>Informa se os circuitos fecham e lista tudo o que há de errado ou duvidoso nos dados.</translation>
  </message>
  <message>
   <source>It judges the shortest independent loops, the traverses between fixed benchmarks, and the repeated runs of each section. Loops and traverses use the mean of each section's runs.</source>
   <translation>Avalia os menores circuitos independentes, as poligonais entre RNs fixas e os caminhamentos repetidos de cada seção (nivelamento e contranivelamento). Circuitos e poligonais usam a média dos caminhamentos de cada seção.</translation>
  </message>
  <message>
   <source>The problems include bad rows, mistyped ids, reversed signs, wrong units, duplicated rows, parts without control, and lines that nothing checks. Bad rows do not stop this algorithm.</source>
   <translation>Os problemas incluem registros inválidos, identificadores mal digitados, sinais invertidos, unidades erradas, registros duplicados, partes sem controle e linhas que nada verifica. Registros inválidos não interrompem este algoritmo.</translation>
  </message>
  <message>
   <source>Each loop, traverse and set of repeated runs, with its misclosure and verdict.</source>
   <translation>Cada circuito, poligonal e conjunto de caminhamentos repetidos, com o erro de fechamento e a avaliação.</translation>
  </message>
  <message>
   <source>Everything wrong or doubtful, the most severe first.</source>
   <translation>Tudo o que há de errado ou duvidoso, a começar pelo mais grave.</translation>
  </message>
  <message>
   <source>Closures that failed</source>
   <translation>Fechamentos fora da tolerância</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/base.py</name>
  <message>
   <source>0 Start here</source>
   <translation>0 Comece aqui</translation>
  </message>
  <message>
   <source>1 Import and check</source>
   <translation>1 Importar e verificar</translation>
  </message>
  <message>
   <source>2 Adjust</source>
   <translation>2 Ajustar</translation>
  </message>
  <message>
   <source>3 Monitor</source>
   <translation>3 Monitorar</translation>
  </message>
  <message>
   <source>4 Plan and simulate</source>
   <translation>4 Planejar e simular</translation>
  </message>
  <message>
   <source>5 Whole workflows</source>
   <translation>5 Fluxos de trabalho completos</translation>
  </message>
  <message>
   <source>leveling,levelling,geodesy,survey,heights</source>
   <translation>nivelamento,geodésia,topografia,levantamento,altitudes,altimetria,RN,leveling,levelling,geodesy</translation>
  </message>
  <message>
   <source>{parameter} ({description}) cannot be “{value}”.</source>
   <translation>{parameter} ({description}) não pode ser “{value}”.</translation>
  </message>
  <message>
   <source>{parameter} ({description}) needs a value.</source>
   <translation>{parameter} ({description}) precisa de um valor.</translation>
  </message>
  <message>
   <source>Sources</source>
   <translation>Referências</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/conclusion.py</name>
  <message>
   <source>{parameter}: the tolerance must be positive.</source>
   <translation>{parameter}: a tolerância deve ser positiva.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/details.py</name>
  <message>
   <source>Report: project</source>
   <translation>Relatório: projeto</translation>
  </message>
  <message>
   <source>The name or number of the job.</source>
   <translation>O nome ou o número do serviço.</translation>
  </message>
  <message>
   <source>Report: client</source>
   <translation>Relatório: cliente</translation>
  </message>
  <message>
   <source>Whom the work is for.</source>
   <translation>Para quem é o trabalho.</translation>
  </message>
  <message>
   <source>Report: surveyor</source>
   <translation>Relatório: responsável</translation>
  </message>
  <message>
   <source>Who signs the report.</source>
   <translation>Quem assina o relatório.</translation>
  </message>
  <message>
   <source>Report: instrument</source>
   <translation>Relatório: instrumento</translation>
  </message>
  <message>
   <source>The level and the staffs, with their serial numbers.</source>
   <translation>O nível e as miras, com seus números de série.</translation>
  </message>
  <message>
   <source>Report: height datum</source>
   <translation>Relatório: datum vertical</translation>
  </message>
  <message>
   <source>The name of the datum that the control heights are in.</source>
   <translation>O nome do datum a que se referem as altitudes de controle.</translation>
  </message>
  <message>
   <source>Report: specification</source>
   <translation>Relatório: especificação</translation>
  </message>
  <message>
   <source>The standard and the class that the tolerances come from.</source>
   <translation>A norma e a classe de onde vêm as tolerâncias.</translation>
  </message>
  <message>
   <source>The dialogs remember it with the QGIS project.</source>
   <translation>Os diálogos guardam o valor com o projeto do QGIS.</translation>
  </message>
  <message>
   <source>A closure may be off by this much, times the root of its length or of its setups.</source>
   <translation>O erro de fechamento pode chegar a este valor vezes a raiz do comprimento ou do número de lances.</translation>
  </message>
  <message>
   <source>Left empty, the report lists the closures and does not judge them.</source>
   <translation>Se ficar vazio, o relatório lista os fechamentos sem avaliá-los.</translation>
  </message>
  <message>
   <source>Tolerance goes by</source>
   <translation>Critério da tolerância</translation>
  </message>
  <message>
   <source>√km</source>
   <translation>√km</translation>
  </message>
  <message>
   <source>√setups</source>
   <translation>√lances</translation>
  </message>
  <message>
   <source>Follow your specification. Setups suit short sights and steep ground.</source>
   <translation>Siga a sua especificação. O critério por lances convém a visadas curtas e terreno íngreme.</translation>
  </message>
  <message>
   <source>It is judged only where the readings are known, as in Compute heights.</source>
   <translation>Só é avaliado onde as leituras são conhecidas, como em Calcular altitudes.</translation>
  </message>
  <message>
   <source>Tolerance: constant part (mm)</source>
   <translation>Tolerância: parte constante (mm)</translation>
  </message>
  <message>
   <source>It is added to every tolerance: the a in a + b·√L.</source>
   <translation>É somada a toda tolerância: o a de a + b·√L.</translation>
  </message>
  <message>
   <source>Longest sight (m)</source>
   <translation>Visada mais longa (m)</translation>
  </message>
  <message>
   <source>Largest imbalance in a setup (m)</source>
   <translation>Maior desequilíbrio em um lance (m)</translation>
  </message>
  <message>
   <source>The back less the fore distance.</source>
   <translation>A distância de ré menos a de vante.</translation>
  </message>
  <message>
   <source>Largest imbalance over a section (m)</source>
   <translation>Maior desequilíbrio em uma seção (m)</translation>
  </message>
  <message>
   <source>Tolerance (mm per √km or √setup)</source>
   <translation>Tolerância (mm por √km ou √lance)</translation>
  </message>
  <message>
   <source>Tolerance between runs (mm per √km or √setup)</source>
   <translation>Tolerância entre caminhamentos (mm por √km ou √lance)</translation>
  </message>
  <message>
   <source>The runs of a section may differ by this much, times the root of its one-way length or setups. Left empty, they are judged as a loop, out and back.</source>
   <translation>Os caminhamentos de uma seção podem diferir neste valor, vezes a raiz do comprimento ou dos lances só de ida. Se ficar vazio, são avaliados como um circuito de ida e volta.</translation>
  </message>
  <message>
   <source>It sets the limits, and any that you give takes the place of its own. The figures are from secondary sources, not from the standards: check them against yours.</source>
   <translation>Define os limites, e qualquer um que você der substitui o dela. Os valores vêm de fontes secundárias, e não das normas: confira-os com a sua.</translation>
  </message>
  <message>
   <source>Class (limits from secondary sources)</source>
   <translation>Classe (limites de fontes secundárias)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/epochs.py</name>
  <message>
   <source>Give just one of LINES, HEIGHTS and FOLDER. LATER_LINES goes only with LINES.</source>
   <translation>Informe apenas um entre LINES, HEIGHTS e FOLDER. LATER_LINES só acompanha LINES.</translation>
  </message>
  <message>
   <source>{layer} holds heights or movements, not lines. Give it as HEIGHTS, and leave LINES empty.</source>
   <translation>{layer} contém altitudes ou deslocamentos, não linhas. Informe-a como HEIGHTS e deixe LINES vazio.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/importing.py</name>
  <message>
   <source>From the file</source>
   <translation>Do arquivo</translation>
  </message>
  <message>
   <source>ft</source>
   <translation>pés</translation>
  </message>
  <message>
   <source>US survey ft</source>
   <translation>pés topográficos dos EUA (US survey ft)</translation>
  </message>
  <message>
   <source>miles</source>
   <translation>milhas</translation>
  </message>
  <message>
   <source>Setups (turns)</source>
   <translation>Lances</translation>
  </message>
  <message>
   <source>Unit of heights and differences</source>
   <translation>Unidade das altitudes e dos desníveis</translation>
  </message>
  <message>
   <source>Unit of lengths</source>
   <translation>Unidade dos comprimentos</translation>
  </message>
  <message>
   <source>Code page of text files</source>
   <translation>Codificação dos arquivos de texto</translation>
  </message>
  <message>
   <source>Such as cp1250 or gbk. It is needed only where names come out garbled.</source>
   <translation>Como cp1250 ou gbk. Só é necessária quando os nomes saem ilegíveis.</translation>
  </message>
  <message>
   <source>Benchmark pattern, such as RN*</source>
   <translation>Padrão de nome das RNs, como RN*</translation>
  </message>
  <message>
   <source>Runs are also split at the ids that match. Use * and ?, and semicolons between patterns.</source>
   <translation>Os caminhamentos também são divididos nos identificadores que correspondem ao padrão. Use * e ?, e ponto e vírgula entre os padrões.</translation>
  </message>
  <message>
   <source>Columns, such as bs=2; fs=3</source>
   <translation>Colunas, como bs=2; fs=3</translation>
  </message>
  <message>
   <source>Says what the columns of a level book or a table of lines are, where the headings do not. Give each by its heading or number, and add a unit if need be: point=1; bs=Back; fs_mm=3, or from=1; to=2; dh=Rise; length_m=4.</source>
   <translation>Diz o que são as colunas de uma caderneta ou de uma tabela de linhas, quando os cabeçalhos não o dizem. Indique cada uma pelo cabeçalho ou pelo número, e acrescente a unidade se preciso: point=1; bs=Ré; fs_mm=3, ou from=1; to=2; dh=Desnível; length_m=4.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/job.py</name>
  <message>
   <source>Benchmarks named only in the lines are not added to your layer. The output benchmarks have them.</source>
   <translation>As RNs citadas só nas linhas não são adicionadas à sua camada. Elas constam na camada de RNs de saída.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/libraries.py</name>
  <message>
   <source>LevelNet needs {name}, which this QGIS lacks.</source>
   <translation>O LevelNet precisa de {name}, que este QGIS não tem.</translation>
  </message>
  <message>
   <source>LevelNet needs {name}, which is installed but does not load ({reason}). Often pip has put another NumPy or SciPy over the one of QGIS: uninstall that one. Or install SciPy anew.</source>
   <translation>O LevelNet precisa de {name}, que está instalado mas não carrega ({reason}). Muitas vezes o pip pôs outro NumPy ou SciPy por cima do que vem com o QGIS: desinstale-o. Ou instale o SciPy de novo.</translation>
  </message>
  <message>
   <source>On Debian or Ubuntu: sudo apt install python3-scipy. With Flatpak: flatpak run --command=pip3 org.qgis.qgis install --user scipy.</source>
   <translation>No Debian ou Ubuntu: sudo apt install python3-scipy. Com Flatpak: flatpak run --command=pip3 org.qgis.qgis install --user scipy.</translation>
  </message>
  <message>
   <source>On Windows, add python3-scipy in OSGeo4W Setup.</source>
   <translation>No Windows, adicione python3-scipy no OSGeo4W Setup.</translation>
  </message>
  <message>
   <source>On macOS, install the current QGIS from qgis.org, which includes SciPy, or run the python3 inside QGIS.app with: -m pip install --upgrade scipy.</source>
   <translation>No macOS, instale o QGIS atual de qgis.org, que inclui o SciPy, ou execute o python3 de dentro do QGIS.app com: -m pip install --upgrade scipy.</translation>
  </message>
  <message>
   <source>Then restart QGIS.</source>
   <translation>Depois, reinicie o QGIS.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/network_parameters.py</name>
  <message>
   <source>Benchmarks: id field</source>
   <translation>RNs: campo de identificador</translation>
  </message>
  <message>
   <source>The name by which the lines refer to the benchmark. Left empty: id, or a synonym.</source>
   <translation>O nome pelo qual as linhas se referem à RN. Se vazio: id ou um sinônimo.</translation>
  </message>
  <message>
   <source>Leveling lines</source>
   <translation>Linhas de nivelamento</translation>
  </message>
  <message>
   <source>A line layer, table or spreadsheet with one row for each observed height difference. Fields such as from, to, dh_m and length_km are recognised by name; choose others under the advanced parameters.</source>
   <translation>Uma camada de linhas, tabela ou planilha com um registro para cada desnível observado. Campos como from, to, dh_m e length_km são reconhecidos pelo nome; escolha outros nos parâmetros avançados.</translation>
  </message>
  <message>
   <source>A point layer or table with id, height_m and perhaps role. It may list the control alone. Without it the network is free, with mean height 0.</source>
   <translation>Uma camada de pontos ou tabela com id, height_m e, opcionalmente, role. Pode listar só as RNs de controle. Sem ela, a rede é livre, com altitude média 0.</translation>
  </message>
  <message>
   <source>The precision that you expect, in mm per √km (or per √setup, or per line, following the weighting). Left empty, tests use a scale estimated from the data, and simulations use 1 mm.</source>
   <translation>A precisão que você espera, em mm por √km (ou por √lance, ou por linha, conforme a ponderação). Se vazio, os testes usam uma escala estimada a partir dos dados, e as simulações usam 1 mm.</translation>
  </message>
  <message>
   <source>Expected precision (mm per √km)</source>
   <translation>Precisão esperada (mm por √km)</translation>
  </message>
  <message>
   <source>Sign of the back run</source>
   <translation>Sinal da volta</translation>
  </message>
  <message>
   <source>From the data</source>
   <translation>Pelos dados</translation>
  </message>
  <message>
   <source>Opposite to the forward run</source>
   <translation>Oposto ao da ida</translation>
  </message>
  <message>
   <source>The same as the forward run</source>
   <translation>Igual ao da ida</translation>
  </message>
  <message>
   <source>Needed only where the ground is so flat that the runs do not show how their signs are written.</source>
   <translation>Necessário só onde o terreno é tão plano que os caminhamentos não mostram como seus sinais foram escritos.</translation>
  </message>
  <message>
   <source>Decimal mark in text</source>
   <translation>Separador decimal em textos</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Vírgula</translation>
  </message>
  <message>
   <source>Needed only when a table leaves it open whether 1,234 is about one or about a thousand.</source>
   <translation>Necessário só quando a tabela não deixa claro se 1,234 é cerca de um ou cerca de mil.</translation>
  </message>
  <message>
   <source>From the field's name, else {unit}</source>
   <translation>Pelo nome do campo; senão, {unit}</translation>
  </message>
  <message>
   <source>Lines: from field</source>
   <translation>Linhas: campo de origem</translation>
  </message>
  <message>
   <source>The benchmark where the line starts. Left empty: from, or a synonym.</source>
   <translation>A RN onde a linha começa. Se vazio: from ou um sinônimo.</translation>
  </message>
  <message>
   <source>Lines: to field</source>
   <translation>Linhas: campo de destino</translation>
  </message>
  <message>
   <source>The benchmark where the line ends. Left empty: to, or a synonym.</source>
   <translation>A RN onde a linha termina. Se vazio: to ou um sinônimo.</translation>
  </message>
  <message>
   <source>Lines: height difference field</source>
   <translation>Linhas: campo de desnível</translation>
  </message>
  <message>
   <source>The height of the end minus that of the start. Left empty: dh_m, or a synonym.</source>
   <translation>A altitude do fim menos a do início. Se vazio: dh_m ou um sinônimo.</translation>
  </message>
  <message>
   <source>Lines: back run field</source>
   <translation>Linhas: campo da volta</translation>
  </message>
  <message>
   <source>The back run, where a row holds both runs. Left empty: dh_back or a synonym, unless you chose the height difference field.</source>
   <translation>O contranivelamento, quando um registro tem os dois caminhamentos. Vazio: dh_back ou um sinônimo, a menos que você tenha escolhido o campo de desnível.</translation>
  </message>
  <message>
   <source>Lines: length field</source>
   <translation>Linhas: campo de comprimento</translation>
  </message>
  <message>
   <source>The length levelled. Left empty: length_km or a synonym, else the geometry's length.</source>
   <translation>O comprimento nivelado. Se vazio: length_km ou um sinônimo; senão, o comprimento da geometria.</translation>
  </message>
  <message>
   <source>Lines: setups field</source>
   <translation>Linhas: campo de lances</translation>
  </message>
  <message>
   <source>The number of instrument setups. Left empty: setups, or a synonym.</source>
   <translation>O número de lances (instalações do nível). Se vazio: setups ou um sinônimo.</translation>
  </message>
  <message>
   <source>Lines: sigma field</source>
   <translation>Linhas: campo de sigma</translation>
  </message>
  <message>
   <source>Each line's standard deviation in mm, such as mra_sigma. Left empty: sigma_mm, or a synonym.</source>
   <translation>O desvio-padrão de cada linha em mm, como mra_sigma. Se vazio: sigma_mm ou um sinônimo.</translation>
  </message>
  <message>
   <source>Lines: weight field</source>
   <translation>Linhas: campo de peso</translation>
  </message>
  <message>
   <source>Relative weights p, so that σ is the expected precision over √p. Left empty: weight, or a synonym.</source>
   <translation>Pesos relativos p, de modo que σ é a precisão esperada dividida por √p. Vazio: weight, ou um sinônimo.</translation>
  </message>
  <message>
   <source>Lines: excluded field</source>
   <translation>Linhas: campo de exclusão</translation>
  </message>
  <message>
   <source>A true value leaves the line out; it stays in the output. Left empty: excluded, or a synonym.</source>
   <translation>Um valor verdadeiro deixa a linha fora do cálculo; ela permanece na saída. Se vazio: excluded ou um sinônimo.</translation>
  </message>
  <message>
   <source>Benchmarks: height field</source>
   <translation>RNs: campo de altitude</translation>
  </message>
  <message>
   <source>The known height. Left empty: height_m, or a synonym.</source>
   <translation>A altitude conhecida. Se vazio: height_m ou um sinônimo.</translation>
  </message>
  <message>
   <source>Benchmarks: role field</source>
   <translation>RNs: campo de função</translation>
  </message>
  <message>
   <source>fixed, weighted, datum or new. With no role field, every benchmark that has a height is fixed.</source>
   <translation>fixed (fixa), weighted (ponderada), datum ou new (nova). Sem campo de função, toda RN que tem altitude é fixa.</translation>
  </message>
  <message>
   <source>Benchmarks: sigma field</source>
   <translation>RNs: campo de sigma</translation>
  </message>
  <message>
   <source>The standard deviation of a weighted benchmark's height, in mm. Left empty: sigma_mm, or a synonym.</source>
   <translation>O desvio-padrão da altitude de uma RN ponderada, em mm. Se vazio: sigma_mm ou um sinônimo.</translation>
  </message>
  <message>
   <source>The unit of both the height differences and the heights. Adjusted values keep it.</source>
   <translation>A unidade dos desníveis e também das altitudes. Os valores ajustados a mantêm.</translation>
  </message>
  <message>
   <source>The unit of the length field.</source>
   <translation>A unidade do campo de comprimento.</translation>
  </message>
  <message>
   <source>Unit of sigmas</source>
   <translation>Unidade dos sigmas</translation>
  </message>
  <message>
   <source>From the field's name, else from its values</source>
   <translation>Pelo nome do campo, senão pelos valores</translation>
  </message>
  <message>
   <source>The unit of the lines' sigma field. Millimetres and metres also hold for weighted benchmarks.</source>
   <translation>A unidade do campo de sigma das linhas. Milímetros e metros valem também para as RNs ponderadas.</translation>
  </message>
  <message>
   <source>Weighting</source>
   <translation>Ponderação</translation>
  </message>
  <message>
   <source>By length</source>
   <translation>Pelo comprimento</translation>
  </message>
  <message>
   <source>By setups</source>
   <translation>Pelos lances</translation>
  </message>
  <message>
   <source>By the sigma field</source>
   <translation>Pelo campo de sigma</translation>
  </message>
  <message>
   <source>Equal</source>
   <translation>Pesos iguais</translation>
  </message>
  <message>
   <source>By the weight field</source>
   <translation>Pelo campo de peso</translation>
  </message>
  <message>
   <source>Automatic takes the first that there is of sigma, length, setups and weight; else equal weights.</source>
   <translation>O automático usa o primeiro que houver entre sigma, comprimento, lances e peso; senão, pesos iguais.</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>As the roles say</source>
   <translation>Conforme as funções das RNs</translation>
  </message>
  <message>
   <source>Free: release all control</source>
   <translation>Livre: liberar todas as injunções</translation>
  </message>
  <message>
   <source>A free datum shows how well the leveling agrees with itself, whatever the errors of the control.</source>
   <translation>Um datum livre mostra a consistência interna do nivelamento, quaisquer que sejam os erros do controle.</translation>
  </message>
  <message>
   <source>Snapping tolerance</source>
   <translation>Tolerância de aderência</translation>
  </message>
  <message>
   <source>With no from and to fields, each line end takes the one benchmark within this distance, in the units of the lines' CRS. Left empty: 0.1 m.</source>
   <translation>Sem os campos from e to, cada extremo de linha recebe a única RN situada até esta distância, nas unidades do SRC das linhas. Se vazio: 0.1 m.</translation>
  </message>
  <message>
   <source>Such as cp1250. Needed only when accents come out wrong; UTF-8, UTF-16, Western European, Russian and Chinese files are recognised.</source>
   <translation>Como cp1250. Necessária só quando os acentos saem errados; arquivos em UTF-8, UTF-16, da Europa Ocidental, em russo e em chinês são reconhecidos.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/parameters.py</name>
  <message>
   <source>Every file in this folder is read.</source>
   <translation>Todos os arquivos desta pasta são lidos.</translation>
  </message>
  <message>
   <source>Verdict: ready, check or failed</source>
   <translation>Veredito: ready, check ou failed</translation>
  </message>
  <message>
   <source>Everything that was found, with its grade, its row and any proposed fix.</source>
   <translation>Tudo o que foi constatado, com a gravidade, o registro e a correção proposta, se houver.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <source>HTML files</source>
   <translation>Arquivos HTML</translation>
  </message>
  <message>
   <source>One self-contained HTML file, with the verdict, settings, plots and tables.</source>
   <translation>Um único arquivo HTML autossuficiente, com a conclusão, as configurações, os gráficos e as tabelas.</translation>
  </message>
  <message>
   <source>Also adds the result fields to the input layers themselves: to both, or to neither. In a layer that is being edited, they stay pending with your edits.</source>
   <translation>Adiciona os campos de resultado também às próprias camadas de entrada: a ambas ou a nenhuma. Em uma camada em edição, eles ficam pendentes junto com as suas edições.</translation>
  </message>
  <message>
   <source>Write the results into the input layers</source>
   <translation>Gravar os resultados nas camadas de entrada</translation>
  </message>
  <message>
   <source>The same seed repeats a simulation exactly.</source>
   <translation>A mesma semente repete exatamente uma simulação.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Semente aleatória</translation>
  </message>
  <message>
   <source>The chance that one test rejects a good line. The usual 0.001 puts the limit at 3.29 σ.</source>
   <translation>A probabilidade de um teste rejeitar uma linha boa. O valor usual, 0.001, põe o limite em 3.29 σ.</translation>
  </message>
  <message>
   <source>Significance level</source>
   <translation>Nível de significância</translation>
  </message>
  <message>
   <source>A posteriori precisions are scaled by how well the lines agree; a priori ones follow from the σ given alone.</source>
   <translation>As precisões a posteriori são escalonadas pela concordância entre as linhas; as a priori decorrem apenas do σ informado.</translation>
  </message>
  <message>
   <source>Precisions</source>
   <translation>Precisões</translation>
  </message>
  <message>
   <source>A posteriori</source>
   <translation>A posteriori</translation>
  </message>
  <message>
   <source>A priori</source>
   <translation>A priori</translation>
  </message>
  <message>
   <source>VL1 rejects the lines whose L1 residual exceeds this. Left empty, it is calibrated for your network.</source>
   <translation>O VL1 rejeita as linhas cujo resíduo L1 excede este valor. Se vazio, é calibrado para a sua rede.</translation>
  </message>
  <message>
   <source>VL1 cut-off (mm)</source>
   <translation>Valor de corte do VL1 (mm)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/run.py</name>
  <message>
   <source>There is not enough memory for this network. Close other programs, or adjust it in parts.</source>
   <translation>Não há memória suficiente para esta rede. Feche outros programas ou ajuste-a em partes.</translation>
  </message>
  <message>
   <source>{file} holds other tables, which are kept. {parameter} is its table “{table}”.</source>
   <translation>{file} contém outras tabelas, que foram mantidas. {parameter} é a tabela “{table}”.</translation>
  </message>
  <message>
   <source>Finished.</source>
   <translation>Concluído.</translation>
  </message>
  <message>
   <source>Finished, with a warning in the log.</source>
   <translation>Concluído, com um aviso no log.</translation>
  </message>
  <message>
   <source>Finished, with {count} warnings in the log.</source>
   <translation>Concluído, com {count} avisos no log.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/settings.py</name>
  <message>
   <source>{source} (selected or filtered features only)</source>
   <translation>{source} (só as feições selecionadas ou filtradas)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/targets.py</name>
  <message>
   <source>The report needs the Python package Jinja2. Install it, or skip the report.</source>
   <translation>O relatório precisa do pacote Python Jinja2. Instale-o ou dispense o relatório.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/common/values.py</name>
  <message>
   <source>{parameter} cannot be “{value}”. Give a number, with a decimal point, or leave it empty.</source>
   <translation>{parameter} não pode ser “{value}”. Informe um número, com ponto decimal, ou deixe em branco.</translation>
  </message>
  <message>
   <source>There is nothing to read. Choose INPUT or FOLDER.</source>
   <translation>Não há nada para ler. Escolha INPUT ou FOLDER.</translation>
  </message>
  <message>
   <source>Both INPUT and FOLDER are given. Leave one of them empty.</source>
   <translation>INPUT e FOLDER foram ambos informados. Deixe um deles vazio.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/compare_epochs.py</name>
  <message>
   <source>Compare epochs</source>
   <translation>Comparar épocas</translation>
  </message>
  <message>
   <source>monitoring,deformation,settlement,subsidence,movement,epoch,congruency,stable,tilt,rate</source>
   <translation>monitoramento,deformação,recalque,subsidência,deslocamento,época,congruência,estável,inclinação,velocidade</translation>
  </message>
  <message>
   <source>Finds which benchmarks moved between repeated levelings, by how much and how fast.</source>
   <translation>Descobre quais RNs se deslocaram entre nivelamentos repetidos, quanto e com que velocidade.</translation>
  </message>
  <message>
   <source>Give all the epochs in one layer, with a field for the epoch or the date. Or give the first epoch as the lines, and a further layer for each later one.</source>
   <translation>Dê todas as épocas em uma camada, com um campo de época ou de data. Ou dê a primeira época como as linhas, e mais uma camada para cada época seguinte.</translation>
  </message>
  <message>
   <source>With no lines, give a table of &lt;b&gt;heights&lt;/b&gt;, movements or settlements by date. They are taken as they are, unless you name references.</source>
   <translation>Sem linhas, informe uma tabela de &lt;b&gt;altitudes&lt;/b&gt;, deslocamentos ou recalques por data. São tomados como estão, a menos que você indique referências.</translation>
  </message>
  <message>
   <source>Control of any role is a &lt;b&gt;reference&lt;/b&gt;: it is tested, and held only if it stood still. With no control, every benchmark is a candidate. Given heights only set the datum.</source>
   <translation>Todo ponto de controle é uma &lt;b&gt;referência&lt;/b&gt;: é testado, e só é mantido se ficou parado. Sem controle, toda RN é candidata. As altitudes dadas só definem o datum.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Best subset&lt;/b&gt; copes with many references moving at once. Choose it if in doubt.</source>
   <translation>&lt;b&gt;Melhor subconjunto&lt;/b&gt; lida com muitas referências que se deslocam ao mesmo tempo. Na dúvida, escolha-o.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Stepwise congruency&lt;/b&gt; is the classical Hannover test. It fails when many move.</source>
   <translation>&lt;b&gt;Congruência passo a passo&lt;/b&gt; é o teste clássico de Hannover. Falha quando muitas se deslocam.</translation>
  </message>
  <message>
   <source>&lt;b&gt;L1&lt;/b&gt; starts from the median movement, so it needs more than half to be stable.</source>
   <translation>&lt;b&gt;L1&lt;/b&gt; parte do deslocamento mediano, e precisa que mais da metade seja estável.</translation>
  </message>
  <message>
   <source>A movement is from a benchmark's first epoch to its last, and negative when it sinks.</source>
   <translation>Um deslocamento vai da primeira à última época da RN, e é negativo quando ela desce.</translation>
  </message>
  <message>
   <source>A point layer or table with id, and perhaps height_m and role. Control of any role is a reference. Without control, every benchmark is one.</source>
   <translation>Uma camada de pontos ou tabela com id, e talvez height_m e role. Todo ponto de controle é uma referência. Sem controle, toda RN o é.</translation>
  </message>
  <message>
   <source>Later epochs</source>
   <translation>Épocas seguintes</translation>
  </message>
  <message>
   <source>A layer for each later epoch, in order. Leave it empty if the lines hold them all.</source>
   <translation>Uma camada para cada época seguinte, em ordem. Deixe vazio se as linhas contêm todas.</translation>
  </message>
  <message>
   <source>Differential movements</source>
   <translation>Deslocamentos diferenciais</translation>
  </message>
  <message>
   <source>Every section, with the change of its height difference and its tilt.</source>
   <translation>Todas as seções, com a variação do desnível e a inclinação.</translation>
  </message>
  <message>
   <source>Movement series</source>
   <translation>Série de deslocamentos</translation>
  </message>
  <message>
   <source>A feature for each benchmark and epoch, ready for the temporal controller.</source>
   <translation>Uma feição para cada RN e época, pronta para o controlador temporal.</translation>
  </message>
  <message>
   <source>Every benchmark, with its movement, rate, status and alarm.</source>
   <translation>Todas as RNs, com deslocamento, velocidade, situação e alarme.</translation>
  </message>
  <message>
   <source>Benchmarks with an alarm</source>
   <translation>RNs com alarme</translation>
  </message>
  <message>
   <source>Movements since the start, up positive</source>
   <translation>Deslocamentos desde o início, positivos para cima</translation>
  </message>
  <message>
   <source>Settlements since the start, down positive</source>
   <translation>Recalques desde o início, positivos para baixo</translation>
  </message>
  <message>
   <source>Or a folder with a table for each epoch</source>
   <translation>Ou uma pasta com uma tabela para cada época</translation>
  </message>
  <message>
   <source>Or a table of heights</source>
   <translation>Ou uma tabela de altitudes</translation>
  </message>
  <message>
   <source>Instead of the lines: a row for each point and date, or a column for each date.</source>
   <translation>Em vez das linhas: um registro para cada ponto e data, ou uma coluna para cada data.</translation>
  </message>
  <message>
   <source>That table holds</source>
   <translation>Essa tabela contém</translation>
  </message>
  <message>
   <source>Unless their field states a unit, heights are in m and the others in mm.</source>
   <translation>Se o campo não indicar a unidade, as altitudes estão em m e os demais em mm.</translation>
  </message>
  <message>
   <source>Precision of a height (mm)</source>
   <translation>Precisão de uma altitude (mm)</translation>
  </message>
  <message>
   <source>The σ of one value, unless a field has it. With neither, no movement is tested.</source>
   <translation>O σ de um valor, a menos que um campo o tenha. Sem nenhum dos dois, nenhum deslocamento é testado.</translation>
  </message>
  <message>
   <source>Each file's name gives its epoch or its date.</source>
   <translation>O nome de cada arquivo dá a sua época ou a sua data.</translation>
  </message>
  <message>
   <source>Heights: id field</source>
   <translation>Altitudes: campo de identificador</translation>
  </message>
  <message>
   <source>Left empty: id, or a synonym.</source>
   <translation>Se vazio: id ou um sinônimo.</translation>
  </message>
  <message>
   <source>Heights: value field</source>
   <translation>Altitudes: campo de valor</translation>
  </message>
  <message>
   <source>With a column for each date, any one of them. Left empty: height_m, or a synonym.</source>
   <translation>Com uma coluna para cada data, qualquer uma delas. Se vazio: height_m ou um sinônimo.</translation>
  </message>
  <message>
   <source>How to find the stable references</source>
   <translation>Como achar as referências estáveis</translation>
  </message>
  <message>
   <source>Stepwise congruency (Hannover)</source>
   <translation>Congruência passo a passo (Hannover)</translation>
  </message>
  <message>
   <source>Hold every reference</source>
   <translation>Manter todas as referências</translation>
  </message>
  <message>
   <source>The help panel says when to choose which. If in doubt, use best subset.</source>
   <translation>O painel de ajuda diz quando escolher cada um. Na dúvida, use o melhor subconjunto.</translation>
  </message>
  <message>
   <source>Expected direction</source>
   <translation>Sentido esperado</translation>
  </message>
  <message>
   <source>Either</source>
   <translation>Qualquer</translation>
  </message>
  <message>
   <source>Mostly down</source>
   <translation>Sobretudo para baixo</translation>
  </message>
  <message>
   <source>Mostly up</source>
   <translation>Sobretudo para cima</translation>
  </message>
  <message>
   <source>It tells many references sinking from the others rising. A movement the other way is still found.</source>
   <translation>Distingue muitas referências descendo das outras subindo. Um deslocamento no outro sentido ainda é encontrado.</translation>
  </message>
  <message>
   <source>Alarm on a movement of (mm)</source>
   <translation>Alarme para deslocamento de (mm)</translation>
  </message>
  <message>
   <source>A movement of this size, up or down, raises an alarm even if it is not significant.</source>
   <translation>Um deslocamento deste tamanho, para cima ou para baixo, dá alarme mesmo que não seja significativo.</translation>
  </message>
  <message>
   <source>Alarm on a rate of (mm a year)</source>
   <translation>Alarme para velocidade de (mm por ano)</translation>
  </message>
  <message>
   <source>Likewise for the mean rate over all of a benchmark's epochs. It needs dates.</source>
   <translation>O mesmo para a velocidade média em todas as épocas de uma RN. Precisa de datas.</translation>
  </message>
  <message>
   <source>Wander of a mark (mm)</source>
   <translation>Oscilação de um marco (mm)</translation>
  </message>
  <message>
   <source>The σ by which a sound mark comes and goes between epochs, as with the seasons.</source>
   <translation>O σ com que um marco íntegro vai e volta entre as épocas, como com as estações do ano.</translation>
  </message>
  <message>
   <source>The chance that any stable reference is let go. For each of the other benchmarks, the chance that it is said to have moved when it did not.</source>
   <translation>A probabilidade de se liberar alguma referência estável. Para cada uma das outras RNs, a de se dizer que se deslocou sem ter se deslocado.</translation>
  </message>
  <message>
   <source>Lines: epoch field</source>
   <translation>Linhas: campo da época</translation>
  </message>
  <message>
   <source>Its value names the epoch. Left empty: epoch or a synonym, else the dates decide.</source>
   <translation>O seu valor dá nome à época. Se vazio: epoch ou um sinônimo; senão, as datas decidem.</translation>
  </message>
  <message>
   <source>Lines: date field</source>
   <translation>Linhas: campo da data</translation>
  </message>
  <message>
   <source>When the line was levelled. Dates give rates. Left empty: date, or a synonym.</source>
   <translation>Quando a linha foi nivelada. As datas dão as velocidades. Se vazio: date, ou um sinônimo.</translation>
  </message>
  <message>
   <source>Order of the dates</source>
   <translation>Ordem das datas</translation>
  </message>
  <message>
   <source>From the dates</source>
   <translation>Pelas datas</translation>
  </message>
  <message>
   <source>Day first</source>
   <translation>Dia primeiro</translation>
  </message>
  <message>
   <source>Month first</source>
   <translation>Mês primeiro</translation>
  </message>
  <message>
   <source>Year first</source>
   <translation>Ano primeiro</translation>
  </message>
  <message>
   <source>Needed only when the dates leave it open whether 03/04/2024 is in March or in April.</source>
   <translation>Só é preciso quando as datas não dizem se 03/04/2024 é em março ou em abril.</translation>
  </message>
  <message>
   <source>Days between epochs</source>
   <translation>Dias entre épocas</translation>
  </message>
  <message>
   <source>With no epoch field, a gap of this many days starts an epoch. Left empty: 45 days, or fewer where the same lines are levelled again.</source>
   <translation>Sem campo de época, um intervalo de tantos dias inicia uma época. Se vazio: 45 dias, ou menos onde as mesmas linhas são niveladas de novo.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/compute_heights.py</name>
  <message>
   <source>Compute heights</source>
   <translation>Calcular altitudes</translation>
  </message>
  <message>
   <source>reduce,level book,loop,misclosure,adjustment,least squares,blunder,report</source>
   <translation>reduzir,caderneta,circuito,erro de fechamento,ajustamento,mínimos quadrados,erro grosseiro,relatório</translation>
  </message>
  <message>
   <source>The whole job in one step: from a level file, a level book or a table of lines to heights and a report.</source>
   <translation>O trabalho todo em um passo: do arquivo do nível, da caderneta ou da tabela de linhas às altitudes e ao relatório.</translation>
  </message>
  <message>
   <source>Choose the file, give the control and the tolerance, and run. The last line of the log says whether the heights may be used.</source>
   <translation>Escolha o arquivo, dê o controle e a tolerância, e execute. A última linha do log diz se as altitudes podem ser usadas.</translation>
  </message>
  <message>
   <source>The findings name the row of each mistake, and what would mend it. No line is left out unless you ask for that.</source>
   <translation>As constatações citam o registro de cada engano, e o que o corrigiria. Nenhuma linha fica de fora sem que você peça.</translation>
  </message>
  <message>
   <source>Level file, level book or table of lines</source>
   <translation>Arquivo de nível, caderneta ou tabela de linhas</translation>
  </message>
  <message>
   <source>Or a folder of them</source>
   <translation>Ou uma pasta com eles</translation>
  </message>
  <message>
   <source>Its content tells what it is: a level's own file, a level book, a network file, a table of lines or total-station sights.</source>
   <translation>O conteúdo diz o que é: o arquivo do próprio nível, uma caderneta, um arquivo de rede, uma tabela de linhas ou visadas de estação total.</translation>
  </message>
  <message>
   <source>A layer with one row for each height difference, instead of the file or as well.</source>
   <translation>Uma camada com um registro para cada desnível, em vez do arquivo ou além dele.</translation>
  </message>
  <message>
   <source>A point layer or table with id, height_m and perhaps role. It may list the control alone.</source>
   <translation>Uma camada de pontos ou tabela com id, height_m e talvez role. Pode listar só o controle.</translation>
  </message>
  <message>
   <source>Such as BM1=50.000; BM2=51.204, in the unit of the input. With no control at all, the input's own is used.</source>
   <translation>Por exemplo BM1=50.000; BM2=51.204, na unidade da entrada. Sem controle algum, usa-se o da própria entrada.</translation>
  </message>
  <message>
   <source>A table with the fields file, row, field, old and new, and perhaps reason, by and date. Its changes are applied after reading, and listed in the report. No input changes.</source>
   <translation>Uma tabela com os campos file, row, field, old e new, e talvez reason, by e date. Suas alterações são aplicadas após a leitura e listadas no relatório. Nenhuma entrada muda.</translation>
  </message>
  <message>
   <source>Known heights</source>
   <translation>Altitudes conhecidas</translation>
  </message>
  <message>
   <source>Leave out the blunders found</source>
   <translation>Deixar de fora os erros grosseiros encontrados</translation>
  </message>
  <message>
   <source>As Detect outliers would. Otherwise they stay in use, and the findings name them.</source>
   <translation>Como faria Detectar outliers. Caso contrário eles continuam em uso, e as constatações os citam.</translation>
  </message>
  <message>
   <source>Report: add the annex</source>
   <translation>Relatório: incluir o anexo</translation>
  </message>
  <message>
   <source>The report then ends with the statistics, plots and settings.</source>
   <translation>O relatório termina então com as estatísticas, os gráficos e as configurações.</translation>
  </message>
  <message>
   <source>Needed only for a file that does not state it.</source>
   <translation>Necessário só para um arquivo que não a declara.</translation>
  </message>
  <message>
   <source>More files</source>
   <translation>Mais arquivos</translation>
  </message>
  <message>
   <source>Further files of the same job, where they are not alone in a folder.</source>
   <translation>Outros arquivos do mesmo trabalho, quando não estão sozinhos em uma pasta.</translation>
  </message>
  <message>
   <source>CRS of the benchmarks' x and y</source>
   <translation>SRC de x e y das referências de nível</translation>
  </message>
  <message>
   <source>For a table with no geometry. The results are then drawn.</source>
   <translation>Para uma tabela sem geometria. Os resultados são então desenhados.</translation>
  </message>
  <message>
   <source>Every point, with its height and its mark.</source>
   <translation>Cada ponto, com sua altitude e sua marca.</translation>
  </message>
  <message>
   <source>Readings</source>
   <translation>Leituras</translation>
  </message>
  <message>
   <source>Every staff reading, in the order observed.</source>
   <translation>Cada leitura da mira, na ordem em que foi observada.</translation>
  </message>
  <message>
   <source>Worst misclosure (mm)</source>
   <translation>Pior erro de fechamento (mm)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/correct_lines.py</name>
  <message>
   <source>Correct height differences</source>
   <translation>Corrigir desníveis</translation>
  </message>
  <message>
   <source>correction,gravity,orthometric,normal,dynamic,geopotential,staff,rod,scale,temperature</source>
   <translation>correção,gravidade,ortométrica,normal,dinâmica,geopotencial,mira,escala,temperatura</translation>
  </message>
  <message>
   <source>Corrects levelled differences for the staff's scale and temperature, and for gravity.</source>
   <translation>Corrige os desníveis quanto à escala e à temperatura da mira, e quanto à gravidade.</translation>
  </message>
  <message>
   <source>In mountains and on long north-south lines, even faultless leveling does not close, because level surfaces are not parallel. Choose the system that your control heights are in.</source>
   <translation>Em montanhas e em longas linhas norte-sul, nem um nivelamento perfeito fecha, porque as superfícies de nível não são paralelas. Escolha o sistema em que estão as suas altitudes de controle.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Normal-orthometric&lt;/b&gt; heights need only positions. &lt;b&gt;Helmert orthometric&lt;/b&gt; and &lt;b&gt;dynamic&lt;/b&gt; heights need the gravity at the benchmarks. &lt;b&gt;Normal&lt;/b&gt; heights need both.</source>
   <translation>As altitudes &lt;b&gt;normais-ortométricas&lt;/b&gt; exigem apenas posições. As &lt;b&gt;ortométricas de Helmert&lt;/b&gt; e as &lt;b&gt;dinâmicas&lt;/b&gt; exigem a gravidade nas RNs. As &lt;b&gt;normais&lt;/b&gt; exigem ambas.</translation>
  </message>
  <message>
   <source>The observed values stay as they are. The corrections go into fields of their own, which the other algorithms add. Running this again replaces them.</source>
   <translation>Os valores observados ficam como estão. As correções vão para campos próprios, que os outros algoritmos somam. Uma nova execução as substitui.</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Nenhum</translation>
  </message>
  <message>
   <source>Normal-orthometric</source>
   <translation>Normal-ortométrico</translation>
  </message>
  <message>
   <source>Normal</source>
   <translation>Normal</translation>
  </message>
  <message>
   <source>Helmert orthometric</source>
   <translation>Ortométrico de Helmert</translation>
  </message>
  <message>
   <source>Dynamic</source>
   <translation>Dinâmico</translation>
  </message>
  <message>
   <source>That of the control heights. With none, only the staff is corrected.</source>
   <translation>O das altitudes de controle. Sem nenhum, só a mira é corrigida.</translation>
  </message>
  <message>
   <source>Staff scale (ppm)</source>
   <translation>Escala da mira (ppm)</translation>
  </message>
  <message>
   <source>From the calibration, in µm per metre. Positive if the staff's metre is too long.</source>
   <translation>Da calibração, em µm por metro. Positiva se o metro da mira for longo demais.</translation>
  </message>
  <message>
   <source>Staff expansion (ppm per °C)</source>
   <translation>Dilatação da mira (ppm por °C)</translation>
  </message>
  <message>
   <source>About 1 for invar, 10 for fibreglass and 24 for aluminium. It needs temperatures.</source>
   <translation>Cerca de 1 para invar, 10 para fibra de vidro e 24 para alumínio. Exige temperaturas.</translation>
  </message>
  <message>
   <source>Staff calibrated at (°C)</source>
   <translation>Mira calibrada a (°C)</translation>
  </message>
  <message>
   <source>The temperature at which the scale holds.</source>
   <translation>A temperatura em que a escala vale.</translation>
  </message>
  <message>
   <source>Lines: temperature field</source>
   <translation>Linhas: campo de temperatura</translation>
  </message>
  <message>
   <source>The staff's temperature in °C. Left empty: temp_c, or a synonym.</source>
   <translation>A temperatura da mira em °C. Em branco: temp_c, ou um sinônimo.</translation>
  </message>
  <message>
   <source>Benchmarks: gravity field</source>
   <translation>RNs: campo de gravidade</translation>
  </message>
  <message>
   <source>Gravity at the surface, in m/s², Gal or mGal. Left empty: gravity_mgal, or a synonym.</source>
   <translation>A gravidade na superfície, em m/s², Gal ou mGal. Em branco: gravity_mgal, ou um sinônimo.</translation>
  </message>
  <message>
   <source>Benchmarks: latitude field</source>
   <translation>RNs: campo de latitude</translation>
  </message>
  <message>
   <source>In decimal degrees. Left empty: latitude, or else the geometry.</source>
   <translation>Em graus decimais. Em branco: latitude, ou então a geometria.</translation>
  </message>
  <message>
   <source>Corrected lines</source>
   <translation>Linhas corrigidas</translation>
  </message>
  <message>
   <source>Every line as observed, with its corrections beside it.</source>
   <translation>Todas as linhas como observadas, com suas correções ao lado.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/detect_outliers.py</name>
  <message>
   <source>Detect outliers</source>
   <translation>Detectar outliers</translation>
  </message>
  <message>
   <source>outlier,blunder,gross error,data snooping,baarda,pope,danish,VL1,robust</source>
   <translation>outlier,erro grosseiro,data snooping,baarda,pope,dinamarquês,VL1,robusto,blunder,gross error,danish</translation>
  </message>
  <message>
   <source>Finds the blunders, names their likely cause, and says which stretches to level again.</source>
   <translation>Encontra os erros grosseiros, aponta sua causa provável e diz quais trechos renivelar.</translation>
  </message>
  <message>
   <source>A reversed sign, a misnamed end, swapped digits, a wrong unit or a step in earlier heights is pinned on its own row. Otherwise every line that could hold the blunder is suspect.</source>
   <translation>Sinal invertido, extremo com nome errado, algarismos trocados, unidade errada ou salto nas altitudes anteriores são atribuídos ao próprio registro. Nos outros casos, toda linha que possa conter o erro é suspeita.</translation>
  </message>
  <message>
   <source>Give both output layers to Adjust by norm: they exclude the outliers and release bad control. A row that you mend in them comes back into use if it now fits.</source>
   <translation>Entregue as duas camadas de saída a Ajustar por norma: elas excluem os outliers e liberam o controle ruim. Um registro que você corrigir nelas volta a ser usado se agora concordar.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Best subset&lt;/b&gt; weighs several blunders at once, and tests the control. Choose it unless a specification names another.</source>
   <translation>O &lt;b&gt;melhor subconjunto&lt;/b&gt; considera vários erros grosseiros de uma vez e testa o controle. Escolha-o, a menos que uma especificação peça outro.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Data snooping&lt;/b&gt; is Baarda's classical test. Choose it when a specification asks for it and σ is known.</source>
   <translation>&lt;b&gt;Data snooping&lt;/b&gt; é o teste clássico de Baarda. Escolha-o quando uma especificação o exigir e σ for conhecido.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Pope's τ&lt;/b&gt; is the classical test for an unknown σ. It needs many loops.</source>
   <translation>&lt;b&gt;τ de Pope&lt;/b&gt; é o teste clássico para σ desconhecido. Exige muitos circuitos.</translation>
  </message>
  <message>
   <source>&lt;b&gt;VL1&lt;/b&gt; suits large blunders where the network is weak. It misses small ones.</source>
   <translation>&lt;b&gt;VL1&lt;/b&gt; convém a erros grosseiros grandes onde a rede é fraca. Não detecta os pequenos.</translation>
  </message>
  <message>
   <source>&lt;b&gt;L1 loop test&lt;/b&gt; is cautious: choose it to have each rejection backed by one failed loop.</source>
   <translation>&lt;b&gt;Teste L1 de circuitos&lt;/b&gt; é cauteloso: escolha-o para que cada rejeição se apoie em um circuito que não fecha.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Danish&lt;/b&gt; takes the weight from bad lines step by step. Choose it to compare with other programs.</source>
   <translation>&lt;b&gt;Dinamarquês&lt;/b&gt; reduz passo a passo o peso das linhas ruins. Escolha-o para comparar com outros programas.</translation>
  </message>
  <message>
   <source>Scenarios to calibrate VL1</source>
   <translation>Cenários para calibrar o VL1</translation>
  </message>
  <message>
   <source>Left empty, the number follows the network's size: from 200,000 down to 100.</source>
   <translation>Se vazio, o número depende do tamanho da rede: de 200 000 nas menores a 100 nas maiores.</translation>
  </message>
  <message>
   <source>Tested lines</source>
   <translation>Linhas testadas</translation>
  </message>
  <message>
   <source>Every line, marked as outlier, suspect, unchecked or passed.</source>
   <translation>Todas as linhas, com a situação de cada uma: outlier, suspeita, sem verificação ou passou.</translation>
  </message>
  <message>
   <source>Tested benchmarks</source>
   <translation>RNs testadas</translation>
  </message>
  <message>
   <source>Every benchmark, marked as bad control, or as uncertain if its height depends on which suspect is at fault.</source>
   <translation>Todas as RNs, marcadas como controle ruim, ou como incertas se a altitude depende de qual suspeita tem o erro.</translation>
  </message>
  <message>
   <source>One for each blunder, with its kilometres and what to check at the desk first.</source>
   <translation>Um para cada erro grosseiro, com seus quilômetros e o que conferir antes no escritório.</translation>
  </message>
  <message>
   <source>To level again (km)</source>
   <translation>A renivelar (km)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/estimate_precision.py</name>
  <message>
   <source>Estimate precision</source>
   <translation>Estimar precisão</translation>
  </message>
  <message>
   <source>precision,weights,stochastic model,variance components,REML,double run,sigma</source>
   <translation>precisão,pesos,modelo estocástico,componentes de variância,REML,contranivelamento,sigma</translation>
  </message>
  <message>
   <source>Finds the precision that the survey really has, from its repeated runs and its loops.</source>
   <translation>Encontra a precisão que o levantamento realmente tem, a partir dos caminhamentos repetidos e dos circuitos.</translation>
  </message>
  <message>
   <source>A run's error may grow with its length or its setups, or be the same on every line. The runs of a section may also share an error, which makes loops close worse than runs agree. Each term comes with a 95 % interval, for the whole network or for each group of lines.</source>
   <translation>O erro de um caminhamento pode crescer com o comprimento ou com os lances, ou ser igual em todas as linhas. Os caminhamentos de uma seção também podem ter um erro em comum, que torna o fechamento dos circuitos pior que a concordância entre eles. Cada termo vem com um intervalo de 95 %, para a rede inteira ou para cada grupo de linhas.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Treat outliers first.&lt;/b&gt; A blunder passes for imprecision.</source>
   <translation>&lt;b&gt;Trate os outliers antes.&lt;/b&gt; Um erro grosseiro passa por imprecisão.</translation>
  </message>
  <message>
   <source>To use the result in any algorithm, choose vc_sigma as the sigma field. These weights describe the real errors, whereas MRA weights even out the residuals.</source>
   <translation>Para usar o resultado em qualquer algoritmo, escolha vc_sigma como campo de sigma. Estes pesos descrevem os erros reais, enquanto os pesos MRA uniformizam os resíduos.</translation>
  </message>
  <message>
   <source>Per km</source>
   <translation>Por km</translation>
  </message>
  <message>
   <source>Per setup</source>
   <translation>Por lance</translation>
  </message>
  <message>
   <source>Per line</source>
   <translation>Por linha</translation>
  </message>
  <message>
   <source>Per km, shared by the runs of a section</source>
   <translation>Por km, comum aos caminhamentos de uma seção</translation>
  </message>
  <message>
   <source>Terms</source>
   <translation>Termos</translation>
  </message>
  <message>
   <source>Group by</source>
   <translation>Agrupar por</translation>
  </message>
  <message>
   <source>The errors to estimate. Left empty: the fewest that the data call for.</source>
   <translation>Os erros a estimar. Se vazio: o mínimo que os dados exigem.</translation>
  </message>
  <message>
   <source>Each value, such as an order, instrument, crew or year, gets terms of its own.</source>
   <translation>Cada valor, como ordem, instrumento, equipe ou ano, recebe termos próprios.</translation>
  </message>
  <message>
   <source>A row for each group and term, with its interval.</source>
   <translation>Um registro para cada grupo e termo, com o seu intervalo.</translation>
  </message>
  <message>
   <source>Lines with estimated σ</source>
   <translation>Linhas com σ estimado</translation>
  </message>
  <message>
   <source>Every line, with its own σ and the σ that its section's runs share.</source>
   <translation>Todas as linhas, com o σ próprio e o σ comum aos caminhamentos da sua seção.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/import_fieldbook.py</name>
  <message>
   <source>Import level file or level book</source>
   <translation>Importar arquivo de nível ou caderneta</translation>
  </message>
  <message>
   <source>import,field book,level book,leica,GSI,trimble,zeiss,DiNi,M5,REC 500,sokkia,SDL,digital level</source>
   <translation>importar,caderneta de campo,caderneta de nivelamento,leica,GSI,trimble,zeiss,DiNi,M5,REC 500,sokkia,SDL,nível digital</translation>
  </message>
  <message>
   <source>Turns the files of digital levels, such as Leica, Trimble/Zeiss and Sokkia, and level books in text or spreadsheets, into a table of leveling lines for the other algorithms.</source>
   <translation>Converte arquivos de níveis digitais, como Leica, Trimble/Zeiss e Sokkia, e cadernetas de nivelamento em texto ou planilha, em uma tabela de linhas de nivelamento para os outros algoritmos.</translation>
  </message>
  <message>
   <source>Each run becomes one line between its ends. If a run passes other benchmarks, name them by a layer or a pattern, and it is split there. Turning points are never joined, because their numbers are reused.</source>
   <translation>Cada caminhamento se torna uma linha entre os seus extremos. Se ele passar por outras referências de nível (RNs), indique-as por uma camada ou um padrão, e ele será dividido nelas. Pontos de mudança nunca são unidos, porque seus números são reutilizados.</translation>
  </message>
  <message>
   <source>Every setup is checked against the instrument's own running totals, or against the book's own arithmetic. A run that returns to its start is written as excluded, with its misclosure in the note.</source>
   <translation>Cada lance é conferido com os totais acumulados pelo próprio instrumento, ou com os cálculos da própria caderneta. Um caminhamento que volta ao ponto de partida é gravado como excluído, com o erro de fechamento na nota.</translation>
  </message>
  <message>
   <source>Level file or level book</source>
   <translation>Arquivo de nível ou caderneta</translation>
  </message>
  <message>
   <source>A digital level's own file, or a level book in text or in a spreadsheet. It is recognised by its content.</source>
   <translation>O arquivo de um nível digital, ou uma caderneta de nivelamento em texto ou planilha. É reconhecido pelo conteúdo.</translation>
  </message>
  <message>
   <source>Runs are also split at the ids in this layer.</source>
   <translation>Os caminhamentos também são divididos nos identificadores desta camada.</translation>
  </message>
  <message>
   <source>Add intermediate sights</source>
   <translation>Incluir visadas intermediárias</translation>
  </message>
  <message>
   <source>Each intermediate sight becomes a spur line, so that its point gets a height.</source>
   <translation>Cada visada intermediária se torna um ramal, para que o seu ponto receba uma altitude.</translation>
  </message>
  <message>
   <source>For the readings of a level book that does not state their unit.</source>
   <translation>Para as leituras de uma caderneta que não informa a unidade delas.</translation>
  </message>
  <message>
   <source>For the distances of a level book that does not state their unit.</source>
   <translation>Para as distâncias de uma caderneta que não informa a unidade delas.</translation>
  </message>
  <message>
   <source>One row for each run, or piece of a run.</source>
   <translation>Um registro para cada caminhamento ou parte de caminhamento.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/import_network.py</name>
  <message>
   <source>Import network file</source>
   <translation>Importar arquivo de rede</translation>
  </message>
  <message>
   <source>import,GNU Gama,gkf,XML,STAR*NET,starnet,COSA,in1,convert</source>
   <translation>importar,GNU Gama,gkf,XML,STAR*NET,starnet,COSA,in1,converter</translation>
  </message>
  <message>
   <source>Turns a job from GNU Gama, STAR*NET or a COSA-style text file into leveling lines and benchmarks for the other algorithms.</source>
   <translation>Converte uma obra do GNU Gama, do STAR*NET ou de um arquivo de texto no estilo do COSA em linhas de nivelamento e RNs para os outros algoritmos.</translation>
  </message>
  <message>
   <source>A STAR*NET job takes its unit and its default σ from the .snproj file beside it.</source>
   <translation>Um trabalho do STAR*NET recebe a unidade e o σ padrão do arquivo .snproj que está na sua pasta.</translation>
  </message>
  <message>
   <source>Records that are not leveling are counted and left out. What cannot be carried over, such as correlations or an included file, is warned of and written in the note of the lines.</source>
   <translation>Os registros que não são de nivelamento são contados e deixados de fora. O que não pode ser transferido, como correlações ou um arquivo incluído, gera um aviso e é escrito na nota das linhas.</translation>
  </message>
  <message>
   <source>Network file</source>
   <translation>Arquivo de rede</translation>
  </message>
  <message>
   <source>Gama XML, STAR*NET data, or rows of control and then of lines, known by its content.</source>
   <translation>XML do Gama, dados do STAR*NET, ou o controle seguido das linhas, reconhecido pelo conteúdo.</translation>
  </message>
  <message>
   <source>For a file that does not state its unit. Left as it is, metres are taken.</source>
   <translation>Para um arquivo que não informa a unidade. Se não for alterado, são tomados metros.</translation>
  </message>
  <message>
   <source>Left as it is, STAR*NET lengths are in the unit of the heights, and those of control-then-lines text in km.</source>
   <translation>Se não for alterado, os comprimentos do STAR*NET estão na unidade das altitudes, e os de um texto com o controle seguido das linhas, em km.</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>SRC das coordenadas</translation>
  </message>
  <message>
   <source>Places the benchmarks on the map, if the file has coordinates.</source>
   <translation>Posiciona as RNs no mapa, se o arquivo tiver coordenadas.</translation>
  </message>
  <message>
   <source>One row for each height difference.</source>
   <translation>Uma linha da tabela para cada desnível.</translation>
  </message>
  <message>
   <source>The control and every point of a line, with its role.</source>
   <translation>O controle e todos os pontos das linhas, com o seu papel.</translation>
  </message>
  <message>
   <source>The coordinates have no CRS. Set CRS to place them on the map.</source>
   <translation>As coordenadas não têm SRC. Defina CRS para posicioná-las no mapa.</translation>
  </message>
  <message>
   <source>CRS is not used, because the file has no plane coordinates.</source>
   <translation>CRS não é usado, porque o arquivo não tem coordenadas planas.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/load_sample.py</name>
  <message>
   <source>Load sample network</source>
   <translation>Carregar rede de exemplo</translation>
  </message>
  <message>
   <source>sample,example,demo,tutorial</source>
   <translation>exemplo,amostra,demonstração,tutorial,sample,demo</translation>
  </message>
  <message>
   <source>Loads a small network to try the other algorithms on: 20 lines between 11 benchmarks.</source>
   <translation>Carrega uma rede pequena para experimentar os outros algoritmos: 20 linhas entre 11 referências de nível (RNs).</translation>
  </message>
  <message>
   <source>The observations are those of the paper below, with a precision of 1 mm per √km. The map positions are made up.</source>
   <translation>As observações são as do artigo abaixo, com precisão de 1 mm por √km. As posições no mapa são fictícias.</translation>
  </message>
  <message>
   <source>Next, open Adjust by norm or Detect outliers, and choose the two sample layers.</source>
   <translation>Em seguida, abra “Ajustar por norma” ou “Detectar outliers” e escolha as duas camadas de exemplo.</translation>
  </message>
  <message>
   <source>With a blunder of 50 mm on line 5</source>
   <translation>Com um erro grosseiro de 50 mm na linha 5</translation>
  </message>
  <message>
   <source>Gives the paper's other set of observations, for trying Detect outliers.</source>
   <translation>Fornece o outro conjunto de observações do artigo, para experimentar “Detectar outliers”.</translation>
  </message>
  <message>
   <source>A settling building instead</source>
   <translation>Em vez dela, um edifício com recalque</translation>
  </message>
  <message>
   <source>Gives a made-up building, levelled in 8 epochs, for trying Compare epochs.</source>
   <translation>Dá um edifício fictício, nivelado em 8 épocas, para experimentar Comparar épocas.</translation>
  </message>
  <message>
   <source>Sample lines</source>
   <translation>Linhas de exemplo</translation>
  </message>
  <message>
   <source>The 20 leveling lines.</source>
   <translation>As 20 linhas de nivelamento.</translation>
  </message>
  <message>
   <source>Sample benchmarks</source>
   <translation>RNs de exemplo</translation>
  </message>
  <message>
   <source>The 11 benchmarks, at made-up positions. A is fixed.</source>
   <translation>As 11 RNs, em posições fictícias. A RN A é fixa.</translation>
  </message>
  <message>
   <source>The building and its observations are made up.</source>
   <translation>O edifício e as suas observações são fictícios.</translation>
  </message>
  <message>
   <source>The sample's map positions are made up. Its observations are from Suraci &amp; Oliveira (2019).</source>
   <translation>As posições do exemplo no mapa são fictícias. As observações são de Suraci &amp; Oliveira (2019).</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/models.py</name>
  <message>
   <source>Detect outliers, build MRA weights, adjust</source>
   <translation>Detectar outliers, calcular pesos MRA, ajustar</translation>
  </message>
  <message>
   <source>The published workflow: finds the blunders, leaves them out, builds MRA weights, and adjusts by least squares.</source>
   <translation>O fluxo de trabalho publicado: encontra os erros grosseiros, deixa-os de fora, calcula os pesos MRA e ajusta por mínimos quadrados.</translation>
  </message>
  <message>
   <source>From level file to heights</source>
   <translation>Do arquivo de nível às altitudes</translation>
  </message>
  <message>
   <source>Imports a digital level file, checks its loops, leaves out the outliers, and adjusts by least squares.</source>
   <translation>Importa um arquivo de nível digital, verifica os circuitos, deixa de fora os outliers e ajusta por mínimos quadrados.</translation>
  </message>
  <message>
   <source>To see or change the steps, use Plugins ▸ LevelNet ▸ Specialist tools ▸ Open in the model designer.</source>
   <translation>Para ver ou alterar as etapas, use Complementos ▸ LevelNet ▸ Ferramentas especializadas ▸ Abrir no modelador.</translation>
  </message>
  <message>
   <source>model,workflow</source>
   <translation>modelo,fluxo de trabalho,model,workflow</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/mra_weights.py</name>
  <message>
   <source>Build MRA weights</source>
   <translation>Calcular pesos MRA</translation>
  </message>
  <message>
   <source>weights,stochastic model,MRA,maximum residual,chebyshev,minimax</source>
   <translation>pesos,modelo estocástico,MRA,resíduo máximo,chebyshev,minimax,weights,stochastic model</translation>
  </message>
  <message>
   <source>Finds least-squares weights under which the largest residual is as small as it can be.</source>
   <translation>Encontra pesos para o MMQ com os quais o maior resíduo é o menor possível.</translation>
  </message>
  <message>
   <source>That least maximum, the MRA, comes from an L∞ adjustment. All lines start with the same weight, and those whose residuals exceed the MRA gain weight until none does.</source>
   <translation>Esse menor máximo, o MRA, vem de um ajustamento L∞. Todas as linhas começam com o mesmo peso, e aquelas cujos resíduos excedem o MRA ganham peso até que nenhum o exceda.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Treat outliers first.&lt;/b&gt; These weights even out the residuals; they do not describe the real errors.</source>
   <translation>&lt;b&gt;Trate antes os outliers.&lt;/b&gt; Estes pesos homogeneízam os resíduos; não descrevem os erros reais.</translation>
  </message>
  <message>
   <source>Both outputs carry the final adjustment. To reuse the weights, choose mra_sigma as the sigma field.</source>
   <translation>As duas saídas trazem o ajustamento final. Para reutilizar os pesos, escolha mra_sigma como campo de sigma.</translation>
  </message>
  <message>
   <source>Allowed excess over the MRA (mm)</source>
   <translation>Excesso admissível sobre o MRA (mm)</translation>
  </message>
  <message>
   <source>By how much a residual may still exceed the MRA.</source>
   <translation>Quanto um resíduo ainda pode exceder o MRA.</translation>
  </message>
  <message>
   <source>Most iterations</source>
   <translation>Número máximo de iterações</translation>
  </message>
  <message>
   <source>The run fails if the weights have not settled by then.</source>
   <translation>A execução falha se os pesos não tiverem convergido até lá.</translation>
  </message>
  <message>
   <source>Lines with MRA weights</source>
   <translation>Linhas com pesos MRA</translation>
  </message>
  <message>
   <source>Every line, with its MRA weight and the final adjustment.</source>
   <translation>Todas as linhas, com o peso MRA e o ajustamento final.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/plan_network.py</name>
  <message>
   <source>Plan a network</source>
   <translation>Planejar uma rede</translation>
  </message>
  <message>
   <source>plan,design,preanalysis,optimise,candidate,precision,reliability,shortest</source>
   <translation>planejar,projeto,pré-análise,otimizar,candidata,precisão,confiabilidade,mais curto</translation>
  </message>
  <message>
   <source>Predicts the precision of each height and the reliability of each line, before you go out.</source>
   <translation>Prevê a precisão de cada altitude e a confiabilidade de cada linha, antes de ir a campo.</translation>
  </message>
  <message>
   <source>Lines drawn on the map are enough: they need no ids and no height differences. Ends that touch become benchmarks. Give the control as the benchmarks.</source>
   <translation>Bastam linhas desenhadas no mapa: elas não precisam de identificadores nem de desníveis. As extremidades que se tocam viram RNs. Informe o controle como as RNs.</translation>
  </message>
  <message>
   <source>Put 1 in a field named candidate on the lines that may be left out, and set the targets. You get the shortest plan found that meets them. The other lines stay.</source>
   <translation>Ponha 1 em um campo chamado candidate nas linhas que podem ficar de fora, e defina as metas. Você recebe o plano mais curto encontrado que as atinge. As outras linhas permanecem.</translation>
  </message>
  <message>
   <source>The minimal detectable bias is the smallest blunder on a line that the tests find four times in five. If no plan meets the targets, you get the nearest, with its weak places.</source>
   <translation>O menor erro detectável é o menor erro grosseiro em uma linha que os testes encontram quatro vezes em cinco. Se nenhum plano atingir as metas, você recebe o mais próximo, com seus pontos fracos.</translation>
  </message>
  <message>
   <source>Target: worst σ of a height (mm)</source>
   <translation>Meta: pior σ de uma altitude (mm)</translation>
  </message>
  <message>
   <source>No height may be less precise than this. Left empty: no such target.</source>
   <translation>Nenhuma altitude pode ser menos precisa do que isto. Em branco: sem essa meta.</translation>
  </message>
  <message>
   <source>Target: worst minimal detectable bias (mm)</source>
   <translation>Meta: pior valor do menor erro detectável (mm)</translation>
  </message>
  <message>
   <source>A blunder this large must show on every planned line. Left empty: no such target.</source>
   <translation>Um erro grosseiro deste tamanho deve aparecer em todas as linhas planejadas. Em branco: sem essa meta.</translation>
  </message>
  <message>
   <source>Repeats allowed on each line</source>
   <translation>Repetições permitidas em cada linha</translation>
  </message>
  <message>
   <source>How many more times any line may be levelled, up to 5. Each repeat is a candidate.</source>
   <translation>Quantas vezes mais qualquer linha pode ser nivelada, até 5. Cada repetição é uma candidata.</translation>
  </message>
  <message>
   <source>Lines: candidate field</source>
   <translation>Linhas: campo de candidata</translation>
  </message>
  <message>
   <source>1 on the lines that may be left out. Left empty: candidate, or a synonym.</source>
   <translation>1 nas linhas que podem ficar de fora. Em branco: candidate, ou um sinônimo.</translation>
  </message>
  <message>
   <source>Planned lines</source>
   <translation>Linhas planejadas</translation>
  </message>
  <message>
   <source>Every line and each repeat, with its reliability. Other algorithms use the planned ones.</source>
   <translation>Todas as linhas e cada repetição, com sua confiabilidade. Os outros algoritmos usam as planejadas.</translation>
  </message>
  <message>
   <source>Planned benchmarks</source>
   <translation>RNs planejadas</translation>
  </message>
  <message>
   <source>Every benchmark, with the precision that its height will have.</source>
   <translation>Todas as RNs, com a precisão que sua altitude terá.</translation>
  </message>
  <message>
   <source>Length of the plan (km)</source>
   <translation>Comprimento do plano (km)</translation>
  </message>
  <message>
   <source>Targets met (1 or 0)</source>
   <translation>Metas atingidas (1 ou 0)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/provider.py</name>
  <message>
   <source>LevelNet: adjustment of leveling networks</source>
   <translation>LevelNet: ajustamento de redes de nivelamento</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/reduce_sights.py</name>
  <message>
   <source>Reduce total-station sights</source>
   <translation>Reduzir visadas de estação total</translation>
  </message>
  <message>
   <source>total station,trigonometric,zenith angle,slope distance,reciprocal,refraction,curvature</source>
   <translation>estação total,trigonométrico,ângulo zenital,distância inclinada,recíprocas,refração,curvatura</translation>
  </message>
  <message>
   <source>Turns zenith angles and distances into height differences, each with its σ.</source>
   <translation>Converte ângulos zenitais e distâncias em desníveis, cada um com seu σ.</translation>
  </message>
  <message>
   <source>All sights between two points become one line: the mean of the faces, and then of the directions. Sights that disagree are warned of and written in the note of the line.</source>
   <translation>Todas as visadas entre dois pontos formam uma linha: a média das posições da luneta e, depois, a dos sentidos. As visadas que discordam geram um aviso e ficam na nota da linha.</translation>
  </message>
  <message>
   <source>Sights</source>
   <translation>Visadas</translation>
  </message>
  <message>
   <source>A table with from, to, zenith, slope_m or horizontal_m, and optionally hi_m and ht_m.</source>
   <translation>Uma tabela com from, to, zenith, slope_m ou horizontal_m e, opcionalmente, hi_m e ht_m.</translation>
  </message>
  <message>
   <source>Unit of angles</source>
   <translation>Unidade dos ângulos</translation>
  </message>
  <message>
   <source>Degrees, minutes and seconds</source>
   <translation>Graus, minutos e segundos</translation>
  </message>
  <message>
   <source>Needed for bare numbers. With minutes and seconds, 89.5930 is 89°59′30″.</source>
   <translation>Necessária para números sem unidade. Com minutos e segundos, 89.5930 é 89°59′30″.</translation>
  </message>
  <message>
   <source>Reduced lines</source>
   <translation>Linhas reduzidas</translation>
  </message>
  <message>
   <source>It cancels in reciprocal sights.</source>
   <translation>Cancela-se nas visadas recíprocas.</translation>
  </message>
  <message>
   <source>The σ of a distance is the sum of its two parts.</source>
   <translation>O σ de uma distância é a soma de suas duas partes.</translation>
  </message>
  <message>
   <source>σ of a distance (mm)</source>
   <translation>σ de uma distância (mm)</translation>
  </message>
  <message>
   <source>σ of a distance (ppm)</source>
   <translation>σ de uma distância (ppm)</translation>
  </message>
  <message>
   <source>σ of an instrument or target height (mm)</source>
   <translation>σ de uma altura de instrumento ou de alvo (mm)</translation>
  </message>
  <message>
   <source>A height of 0 has none.</source>
   <translation>Uma altura igual a 0 não tem erro.</translation>
  </message>
  <message>
   <source>σ of the refraction</source>
   <translation>σ da refração</translation>
  </message>
  <message>
   <source>Radius of the earth (m)</source>
   <translation>Raio da Terra (m)</translation>
  </message>
  <message>
   <source>For curvature and refraction.</source>
   <translation>Para a curvatura e a refração.</translation>
  </message>
  <message>
   <source>σ of an angle (seconds)</source>
   <translation>σ de um ângulo (segundos)</translation>
  </message>
  <message>
   <source>Of one pointing in one face.</source>
   <translation>De uma pontaria em uma posição da luneta.</translation>
  </message>
  <message>
   <source>Station field</source>
   <translation>Campo da estação</translation>
  </message>
  <message>
   <source>Target field</source>
   <translation>Campo do alvo</translation>
  </message>
  <message>
   <source>Zenith angle field</source>
   <translation>Campo do ângulo zenital</translation>
  </message>
  <message>
   <source>Second-face angle field</source>
   <translation>Campo do ângulo na posição inversa</translation>
  </message>
  <message>
   <source>Reciprocal angle field</source>
   <translation>Campo do ângulo recíproco</translation>
  </message>
  <message>
   <source>Slope distance field</source>
   <translation>Campo da distância inclinada</translation>
  </message>
  <message>
   <source>Horizontal distance field</source>
   <translation>Campo da distância horizontal</translation>
  </message>
  <message>
   <source>Instrument height field</source>
   <translation>Campo da altura do instrumento</translation>
  </message>
  <message>
   <source>Target height field</source>
   <translation>Campo da altura do alvo</translation>
  </message>
  <message>
   <source>Left empty, it is recognised by its name.</source>
   <translation>Se ficar vazio, é reconhecido pelo nome.</translation>
  </message>
  <message>
   <source>Unit of distances and heights</source>
   <translation>Unidade das distâncias e das alturas</translation>
  </message>
  <message>
   <source>For the fields whose names state no unit. Left as it is, metres are taken.</source>
   <translation>Para os campos cujo nome não indica a unidade. Se não for alterada, valem metros.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/simulate_outliers.py</name>
  <message>
   <source>Simulate outlier detection</source>
   <translation>Simular detecção de outliers</translation>
  </message>
  <message>
   <source>monte carlo,simulation,design,planning,reliability,outlier,success rate</source>
   <translation>monte carlo,simulação,projeto,planejamento,pré-análise,confiabilidade,outlier,taxa de sucesso,simulation,design,reliability</translation>
  </message>
  <message>
   <source>Measures how often each method finds a blunder on your network, and maps the weak lines.</source>
   <translation>Mede com que frequência cada método encontra um erro grosseiro na sua rede e mapeia as linhas fracas.</translation>
  </message>
  <message>
   <source>It needs no height differences, so it can judge a design before you go to the field.</source>
   <translation>Não precisa de desníveis, por isso pode avaliar um projeto antes da ida a campo.</translation>
  </message>
  <message>
   <source>Each scenario has normal errors within 3 σ, and blunders of random size and sign. Success means that exactly the blundered lines are rejected. All methods see the same scenarios.</source>
   <translation>Cada cenário tem erros normais de até 3 σ e erros grosseiros de magnitude e sinal aleatórios. Há sucesso quando são rejeitadas exatamente as linhas com erro grosseiro. Todos os métodos recebem os mesmos cenários.</translation>
  </message>
  <message>
   <source>With 0 blunders the errors are not cut at 3 σ, and success is 100 minus the rate of false alarms.</source>
   <translation>Com 0 erros grosseiros, os erros aleatórios não são truncados em 3 σ, e o sucesso é 100 menos a taxa de alarmes falsos.</translation>
  </message>
  <message>
   <source>Methods</source>
   <translation>Métodos</translation>
  </message>
  <message>
   <source>The blunders' sizes are spread evenly between these two multiples of the line's σ.</source>
   <translation>As magnitudes dos erros grosseiros se distribuem uniformemente entre estes dois múltiplos do σ da linha.</translation>
  </message>
  <message>
   <source>The methods to compare. The map shows the first.</source>
   <translation>Os métodos a comparar. O mapa mostra o primeiro.</translation>
  </message>
  <message>
   <source>Blunders in each scenario</source>
   <translation>Erros grosseiros em cada cenário</translation>
  </message>
  <message>
   <source>From 0 to 50; at most 6 with a chosen placement.</source>
   <translation>De 0 a 50; no máximo 6 quando se escolhe uma disposição.</translation>
  </message>
  <message>
   <source>Smallest blunder (σ)</source>
   <translation>Menor erro grosseiro (σ)</translation>
  </message>
  <message>
   <source>Largest blunder (σ)</source>
   <translation>Maior erro grosseiro (σ)</translation>
  </message>
  <message>
   <source>Placement</source>
   <translation>Disposição</translation>
  </message>
  <message>
   <source>Anywhere</source>
   <translation>Qualquer</translation>
  </message>
  <message>
   <source>Controllable</source>
   <translation>Controlável</translation>
  </message>
  <message>
   <source>Not controllable</source>
   <translation>Não controlável</translation>
  </message>
  <message>
   <source>Blunders are not controllable when they are more than half of the lines that tie one part of the network to the rest.</source>
   <translation>Os erros grosseiros não são controláveis quando atingem mais da metade das linhas que ligam uma parte da rede ao restante.</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>Cenários</translation>
  </message>
  <message>
   <source>Left empty, the number follows the network's size: from 20,000 down to 100.</source>
   <translation>Se vazio, o número depende do tamanho da rede: de 20 000 nas menores a 100 nas maiores.</translation>
  </message>
  <message>
   <source>Success by method</source>
   <translation>Sucesso por método</translation>
  </message>
  <message>
   <source>A row for each method, in percent of the scenarios.</source>
   <translation>Um registro para cada método, em porcentagem dos cenários.</translation>
  </message>
  <message>
   <source>How often the blundered lines have the largest L1 residuals.</source>
   <translation>Com que frequência as linhas com erro grosseiro têm os maiores resíduos L1.</translation>
  </message>
  <message>
   <source>Success by line</source>
   <translation>Sucesso por linha</translation>
  </message>
  <message>
   <source>Every line, with the first method's success rate for a blunder on it.</source>
   <translation>Todas as linhas, com a taxa de sucesso do primeiro método para um erro grosseiro em cada uma.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/simulate_weights.py</name>
  <message>
   <source>Simulate MRA weights</source>
   <translation>Simular pesos MRA</translation>
  </message>
  <message>
   <source>monte carlo,simulation,design,weights,MRA,homogeneity</source>
   <translation>monte carlo,simulação,projeto,pesos,MRA,homogeneidade,simulation,weights</translation>
  </message>
  <message>
   <source>Measures what MRA weights would gain on your network, over many simulated surveys without blunders.</source>
   <translation>Mede o ganho que os pesos MRA trariam à sua rede, em muitos levantamentos simulados sem erros grosseiros.</translation>
  </message>
  <message>
   <source>It reports the mean MRA, and how often the MRA model is the more homogeneous: that is, has the smaller standard deviation of the absolute residuals, of their precisions, and of the heights' precisions.</source>
   <translation>Informa o MRA médio e com que frequência o modelo MRA é o mais homogêneo, isto é, tem o menor desvio-padrão dos resíduos absolutos, das precisões deles e das precisões das altitudes.</translation>
  </message>
  <message>
   <source>Left empty, the number follows the network's size: from 2,000 down to 10.</source>
   <translation>Se vazio, o número depende do tamanho da rede: de 2000 nas menores a 10 nas maiores.</translation>
  </message>
  <message>
   <source>Mean residual statistics</source>
   <translation>Estatísticas médias dos resíduos</translation>
  </message>
  <message>
   <source>A row each for usual and MRA least squares, and for weighted and unit L∞.</source>
   <translation>Um registro para cada ajustamento: MMQ usual, MMQ com pesos MRA, L∞ ponderada e L∞ com pesos unitários.</translation>
  </message>
  <message>
   <source>Mean MRA (mm)</source>
   <translation>MRA médio (mm)</translation>
  </message>
  <message>
   <source>Mean iterations</source>
   <translation>Média de iterações</translation>
  </message>
  <message>
   <source>Residuals more homogeneous (%)</source>
   <translation>Resíduos mais homogêneos (%)</translation>
  </message>
  <message>
   <source>σ of residuals more homogeneous (%)</source>
   <translation>σ dos resíduos mais homogêneos (%)</translation>
  </message>
  <message>
   <source>σ of heights more homogeneous (%)</source>
   <translation>σ das altitudes mais homogêneos (%)</translation>
  </message>
 </context>
</TS>
