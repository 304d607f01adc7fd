<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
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
  <name>levelnet_plugin/formats/fieldbook/benchmarks.py</name>
  <message>
   <source>The benchmark pattern “{pattern}” is not valid. Write it like BM*, RP? or [A-Z].</source>
   <translation>O padrão de RN “{pattern}” não é válido. Escreva-o como RN*, RP? ou [A-Z].</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/book.py</name>
  <message>
   <source>The same run is in {file}, line {line}. Keep only one, or it counts twice.</source>
   <translation>O mesmo caminhamento está em {file}, linha do arquivo {line}. Mantenha só um, ou ele contará duas vezes.</translation>
  </message>
  <message>
   <source>The id {point} may stand for more than one point.</source>
   <translation>O identificador {point} pode designar mais de um ponto.</translation>
  </message>
  <message>
   <source>No run has a complete setup, only intermediate sights. The file may be truncated.</source>
   <translation>Nenhum caminhamento tem um lance completo, só visadas intermediárias. O arquivo pode estar truncado.</translation>
  </message>
  <message>
   <source>These ids look like reused turning-point numbers: {ids}. Each occurs more than once, at heights that do not show it to be one point. Joining different points under one id wrecks the network.</source>
   <translation>Estes identificadores parecem números de pontos de mudança reutilizados: {ids}. Cada um ocorre mais de uma vez, com altitudes que não indicam tratar-se do mesmo ponto. Unir pontos diferentes sob um só identificador compromete toda a rede.</translation>
  </message>
  <message>
   <source>{file}: {format}; runs: {runs}, setups: {setups}, intermediate sights: {sights}.</source>
   <translation>{file}: {format}; caminhamentos: {runs}, lances: {setups}, visadas intermediárias: {sights}.</translation>
  </message>
  <message>
   <source>A run without a complete setup was skipped.</source>
   <translation>Um caminhamento sem nenhum lance completo foi ignorado.</translation>
  </message>
  <message>
   <source>{file}: the intermediate sights were left out.</source>
   <translation>{file}: as visadas intermediárias ficaram de fora.</translation>
  </message>
  <message>
   <source>Runs pass through ids at which runs also end: {ids}. Name them as benchmarks to split there.</source>
   <translation>Há caminhamentos que passam por pontos onde caminhamentos também terminam: {ids}. Indique esses pontos como RNs para fazer a divisão neles.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/doubts.py</name>
  <message>
   <source>The ids {ids} differ only in case. They are kept as different points.</source>
   <translation>Os identificadores {ids} diferem só em maiúsculas e minúsculas. São mantidos como pontos diferentes.</translation>
  </message>
  <message>
   <source>Benchmark {name} is not in the files, but {point} is. GSI files drop leading zeros.</source>
   <translation>A RN {name} não está nos arquivos, mas {point} está. Os arquivos GSI omitem os zeros à esquerda.</translation>
  </message>
  <message>
   <source>None of the listed benchmarks is in the files.</source>
   <translation>Nenhuma das RNs listadas está nos arquivos.</translation>
  </message>
  <message>
   <source>No point matches the benchmark pattern “{pattern}”.</source>
   <translation>Nenhum ponto corresponde ao padrão de RN “{pattern}”.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/files.py</name>
  <message>
   <source>The folder {folder} holds no level file with a run in it.</source>
   <translation>A pasta {folder} não contém nenhum arquivo de nível com um caminhamento.</translation>
  </message>
  <message>
   <source>Passed over: {reason}</source>
   <translation>Ignorado: {reason}</translation>
  </message>
  <message>
   <source>{file} is not a file.</source>
   <translation>{file} não é um arquivo.</translation>
  </message>
  <message>
   <source>This GSI file has no staff readings. It may come from a total station.</source>
   <translation>Este arquivo GSI não tem leituras de mira. Pode ser de uma estação total.</translation>
  </message>
  <message>
   <source>The text before the first record was skipped: “{text}”.</source>
   <translation>O texto anterior ao primeiro registro foi ignorado: “{text}”.</translation>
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
   <source>This is not a Leica GSI or Trimble/Zeiss M5 level file. It starts with “{text}”.</source>
   <translation>Este não é um arquivo de nível Leica GSI nem Trimble/Zeiss M5. Ele começa com “{text}”.</translation>
  </message>
  <message>
   <source>{file} is larger than {limit} MB, the limit for a level file. Export the job in parts.</source>
   <translation>{file} tem mais de {limit} MB, o limite para um arquivo de nível. Exporte a obra em partes.</translation>
  </message>
  <message>
   <source>{file} cannot be read: {reason}.</source>
   <translation>Não é possível ler {file}: {reason}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/gsi.py</name>
  <message>
   <source>The file ends here, in the middle of a setup. It may be truncated.</source>
   <translation>O arquivo termina aqui, no meio de um lance. Pode estar truncado.</translation>
  </message>
  <message>
   <source>{file}: single and set-out readings skipped: {count}.</source>
   <translation>{file}: leituras avulsas e de locação ignoradas: {count}.</translation>
  </message>
  <message>
   <source>A check of the instrument was skipped.</source>
   <translation>Uma verificação do instrumento foi ignorada.</translation>
  </message>
  <message>
   <source>The height of {point} belongs to no reading, and is left out.</source>
   <translation>A altitude de {point} não pertence a nenhuma leitura e fica de fora.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/lines.py</name>
  <message>
   <source>The file ends on {point}, which looks like a turning point. It may be truncated.</source>
   <translation>O arquivo termina em {point}, que parece um ponto de mudança. Pode estar truncado.</translation>
  </message>
  <message>
   <source>An end of the run has no id, and is named {point}.</source>
   <translation>Um extremo do caminhamento não tem identificador e recebe o nome {point}.</translation>
  </message>
  <message>
   <source>Setups without sight lengths: {count} of {total}. Weight by setups, not by length.</source>
   <translation>Lances sem comprimento das visadas: {count} de {total}. Pondere pelos lances, não pelo comprimento.</translation>
  </message>
  <message>
   <source>Excluded: the run is unfinished, and stops on what looks like a turning point.</source>
   <translation>Excluída: o caminhamento está inacabado e termina no que parece ser um ponto de mudança.</translation>
  </message>
  <message>
   <source>Intermediate sight at line {line}.</source>
   <translation>Visada intermediária na linha do arquivo {line}.</translation>
  </message>
  <message>
   <source>Excluded: the same setups already reach this point. The difference is {mm:+.2f} mm.</source>
   <translation>Excluída: os mesmos lances já chegam a este ponto. A diferença é de {mm:+.2f} mm.</translation>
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
   <source>{message} (Run {start}→{end}, from line {line}.)</source>
   <translation>{message} (Caminhamento {start}→{end}, a partir da linha do arquivo {line}.)</translation>
  </message>
  <message>
   <source>Excluded: it returns to its start, with a misclosure of {mm:+.2f} mm.</source>
   <translation>Excluída: volta ao ponto de partida, com erro de fechamento de {mm:+.2f} mm.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/m5.py</name>
  <message>
   <source>The file ends here, before the end of the run. It may be truncated.</source>
   <translation>O arquivo termina aqui, antes do fim do caminhamento. Pode estar truncado.</translation>
  </message>
  <message>
   <source>The run stops here without an end record.</source>
   <translation>O caminhamento termina aqui sem registro de encerramento.</translation>
  </message>
  <message>
   <source>{file}: cancelled records skipped: {count}.</source>
   <translation>{file}: registros cancelados ignorados: {count}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/recorder.py</name>
  <message>
   <source>The backsight is on {found}, but the run had reached {expected}.</source>
   <translation>A visada de ré está em {found}, mas o caminhamento havia chegado a {expected}.</translation>
  </message>
  <message>
   <source>The running heights give {heights:+.5f} m, but the readings and the end record give {total:+.5f} m. The heights may have been adjusted; the readings are used.</source>
   <translation>As altitudes transportadas dão {heights:+.5f} m, mas as leituras e o registro de encerramento dão {total:+.5f} m. As altitudes podem ter sido ajustadas; são usadas as leituras.</translation>
  </message>
  <message>
   <source>The end record gives {total:+.5f} m, but the running heights give {heights:+.5f} m. The running heights are used.</source>
   <translation>O registro de encerramento dá {total:+.5f} m, mas as altitudes transportadas dão {heights:+.5f} m. São usadas as altitudes transportadas.</translation>
  </message>
  <message>
   <source>The instrument counted {count} setups, but the file holds {found}.</source>
   <translation>O instrumento contou {count} lances, mas o arquivo contém {found}.</translation>
  </message>
  <message>
   <source>The instrument's length is {total:.2f} m, but the sights add up to {found:.2f} m.</source>
   <translation>O comprimento dado pelo instrumento é {total:.2f} m, mas as visadas somam {found:.2f} m.</translation>
  </message>
  <message>
   <source>Readings that belong to no run were skipped.</source>
   <translation>Foram ignoradas leituras que não pertencem a nenhum caminhamento.</translation>
  </message>
  <message>
   <source>An unfinished setup was skipped.</source>
   <translation>Um lance inacabado foi ignorado.</translation>
  </message>
  <message>
   <source>The setup to {point} has all its readings but no result record, and is left out.</source>
   <translation>O lance até {point} tem todas as leituras, mas não o registro de resultado, e fica de fora.</translation>
  </message>
  <message>
   <source>Intermediate sights outside any run were skipped.</source>
   <translation>Foram ignoradas visadas intermediárias que não pertencem a nenhum caminhamento.</translation>
  </message>
  <message>
   <source>The start of this run is missing. It is read from {point} on.</source>
   <translation>Falta o início deste caminhamento. Ele é lido a partir de {point}.</translation>
  </message>
  <message>
   <source>This setup was measured again, and the repeat is used.</source>
   <translation>Este lance foi medido novamente, e é usada a repetição.</translation>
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
   <source>The readings give {observed:+.5f} m, but the instrument's running height changes by {dh:+.5f} m, a step of {step:.2f} mm. The instrument's value is used.</source>
   <translation>As leituras dão {observed:+.5f} m, mas a altitude transportada pelo instrumento varia {dh:+.5f} m, um salto de {step:.2f} mm. É usado o valor do instrumento.</translation>
  </message>
  <message>
   <source>The sights add up to {sights:.2f} m, but the instrument's running length changes by {advance:.2f} m.</source>
   <translation>As visadas somam {sights:.2f} m, mas o comprimento acumulado pelo instrumento varia {advance:.2f} m.</translation>
  </message>
  <message>
   <source>The readings give {observed:+.5f} m over {sights:.2f} m, but the instrument's running totals change by {dh:+.5f} m over {advance:.2f} m. A setup may be lost, or counted twice. The instrument's values are used.</source>
   <translation>As leituras dão {observed:+.5f} m em {sights:.2f} m, mas os totais acumulados pelo instrumento variam {dh:+.5f} m em {advance:.2f} m. Um lance pode ter sido perdido ou contado duas vezes. São usados os valores do instrumento.</translation>
  </message>
  <message>
   <source>The readings put {point} {observed:+.5f} m from the backsight point, but the instrument has {dh:+.5f} m. The instrument's value is used.</source>
   <translation>As leituras dão a {point} um desnível de {observed:+.5f} m em relação ao ponto de ré, mas o instrumento indica {dh:+.5f} m. É usado o valor do instrumento.</translation>
  </message>
  <message>
   <source>The point is called both {used} and {other}; {used} is used.</source>
   <translation>O ponto aparece como {used} e como {other}; é usado {used}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/records.py</name>
  <message>
   <source>{file}, line {line}: {message}</source>
   <translation>{file}, linha do arquivo {line}: {message}</translation>
  </message>
  <message>
   <source>The record is cut off or damaged at “{text}”. Copy the file from the instrument again, or mend or delete this line.</source>
   <translation>O registro está cortado ou corrompido em “{text}”. Copie o arquivo do instrumento novamente, ou corrija ou apague esta linha do arquivo.</translation>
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
  <name>levelnet_plugin/formats/text_table.py</name>
  <message>
   <source>it has fewer values than the header has names, and blanks cannot show which is missing. Separate the columns with semicolons or tabs.</source>
   <translation>tem menos valores do que há nomes no cabeçalho, e os espaços não permitem saber qual falta. Separe as colunas com ponto e vírgula ou tabulação.</translation>
  </message>
  <message>
   <source>it has more values than the header has names: {values}. Put quotes round a value that holds the separator, as a decimal comma may.</source>
   <translation>tem mais valores do que há nomes no cabeçalho: {values}. Ponha entre aspas o valor que contiver o separador, como pode ocorrer com a vírgula decimal.</translation>
  </message>
  <message>
   <source>A quotation mark opens in line {line} and is not closed. Remove or close it.</source>
   <translation>Há aspas abertas na linha do arquivo {line} que não se fecham. Remova-as ou feche-as.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/benchmarks.py</name>
  <message>
   <source>{layer} has no benchmarks. Check its selection and filter, or leave it out for a free network.</source>
   <translation>{layer} não tem RNs. Verifique a seleção e o filtro, ou omita a camada para ter uma rede livre.</translation>
  </message>
  <message>
   <source>which is far too large. Correct it, or check the unit.</source>
   <translation>que é grande demais. Corrija o valor ou verifique a unidade.</translation>
  </message>
  <message>
   <source>Benchmarks: {count:,} from {layer}. Fields: {fields}. Heights in {unit}.</source>
   <translation>RNs: {count} de {layer}. Campos: {fields}. Altitudes em {unit}.</translation>
  </message>
  <message>
   <source>The field “{field}” makes no benchmark control. Give at least one the role fixed.</source>
   <translation>O campo “{field}” não torna nenhuma RN de controle. Dê a pelo menos uma a função fixed.</translation>
  </message>
  <message>
   <source>There is no role field, so the {count:,} benchmark(s) with a height are fixed.</source>
   <translation>Não há campo de função, por isso as RNs com altitude ({count}) são fixas.</translation>
  </message>
  <message>
   <source>which is an unknown role. Use fixed, weighted, datum or new.</source>
   <translation>que é uma função desconhecida. Use fixed (fixa), weighted (ponderada), datum ou new (nova).</translation>
  </message>
  <message>
   <source>it is control, but has no height in the field “{field}”. Give its height, or the role new.</source>
   <translation>a RN é de controle, mas não tem altitude no campo “{field}”. Informe a altitude ou atribua a função new.</translation>
  </message>
  <message>
   <source>it is weighted, which needs a sigma. Add a field sigma_mm, or set HEIGHT_SIGMA_FIELD.</source>
   <translation>a RN é ponderada, o que exige um sigma. Adicione um campo sigma_mm ou defina HEIGHT_SIGMA_FIELD.</translation>
  </message>
  <message>
   <source>but the sigma of a weighted benchmark must be positive. Correct it, or make it fixed.</source>
   <translation>mas o sigma de uma RN ponderada deve ser positivo. Corrija o valor ou atribua a função fixed.</translation>
  </message>
  <message>
   <source>its height {height} conflicts with {other} in {place}. Keep one of them.</source>
   <translation>a altitude {height} conflita com {other}, no {place}. Mantenha só uma delas.</translation>
  </message>
  <message>
   <source>its role or sigma conflicts with that in {place}. Keep one of them.</source>
   <translation>a função ou o sigma conflita com o que consta no {place}. Mantenha só um dos registros.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/columns.py</name>
  <message>
   <source>{layer} has no field “{field}”, which {parameter} names. Choose one of: {fields}.</source>
   <translation>{layer} não tem o campo “{field}”, indicado em {parameter}. Escolha um destes: {fields}.</translation>
  </message>
  <message>
   <source>{layer}: the fields {fields} fit “{meaning}” equally. Choose one as {parameter}.</source>
   <translation>{layer}: os campos {fields} servem igualmente para “{meaning}”. Escolha um em {parameter}.</translation>
  </message>
  <message>
   <source>{layer}: the field “{field}” is taken as “{meaning}” for want of a better one. If that is wrong, set {parameter}.</source>
   <translation>{layer}: o campo “{field}” é tomado como “{meaning}” por falta de outro melhor. Se estiver errado, defina {parameter}.</translation>
  </message>
  <message>
   <source>{layer}: no field was recognised for {parameters}. Choose among: {fields}.</source>
   <translation>{layer}: nenhum campo foi reconhecido para {parameters}. Escolha entre: {fields}.</translation>
  </message>
  <message>
   <source>{layer} has no header, so set {parameters} to the fields {fields}. Its first row is: {row}</source>
   <translation>{layer} não tem cabeçalho; por isso, defina {parameters} com os campos {fields}. O primeiro registro é: {row}</translation>
  </message>
  <message>
   <source>{layer}: the unit “{unit}” of the field “{field}” is not known. Set the unit, or convert the values.</source>
   <translation>{layer}: a unidade “{unit}” do campo “{field}” é desconhecida. Defina a unidade ou converta os valores.</translation>
  </message>
  <message>
   <source>which is not a number. Correct it.</source>
   <translation>que não é um número. Corrija o valor.</translation>
  </message>
  <message>
   <source>which is infinite. Correct it.</source>
   <translation>que é infinito. Corrija o valor.</translation>
  </message>
  <message>
   <source>which is ambiguous: it could have a decimal mark or a thousands separator. Set the decimal mark.</source>
   <translation>que é ambíguo: o separador pode ser decimal ou de milhar. Defina o separador decimal.</translation>
  </message>
  <message>
   <source>the field “{field}” holds “{value}”, {reason}</source>
   <translation>o campo “{field}” contém “{value}”, {reason}</translation>
  </message>
  <message>
   <source>the field “{field}” is empty, and a value is needed. Fill it in, or remove the row.</source>
   <translation>o campo “{field}” está vazio, e é preciso um valor. Preencha-o ou remova o registro.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/fields.py</name>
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
   <source>MRA weight (1/mm²)</source>
   <translation>Peso MRA (1/mm²)</translation>
  </message>
  <message>
   <source>MRA σ (mm)</source>
   <translation>σ MRA (mm)</translation>
  </message>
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
   <source>Excluded</source>
   <translation>Excluída</translation>
  </message>
  <message>
   <source>Outlier status</source>
   <translation>Situação na detecção de outliers</translation>
  </message>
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
  <message>
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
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
   <source>Passed</source>
   <translation>Passou</translation>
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
   <source>File</source>
   <translation>Arquivo</translation>
  </message>
  <message>
   <source>Line in the file</source>
   <translation>Linha do arquivo</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Nota</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/lines.py</name>
  <message>
   <source>{layer} has no lines. Check its selection and filter.</source>
   <translation>{layer} não tem linhas. Verifique a seleção e o filtro.</translation>
  </message>
  <message>
   <source>Lines: {count:,} from {layer}, of which {excluded:,} excluded. Fields: {fields}.</source>
   <translation>Linhas: {count} de {layer}, das quais {excluded} excluída(s). Campos: {fields}.</translation>
  </message>
  <message>
   <source>Height differences in {unit}.</source>
   <translation>Desníveis em {unit}.</translation>
  </message>
  <message>
   <source>The height differences are taken in {dh} and the heights in {height}, but only one of the fields names its unit. If both are feet, set HEIGHT_UNIT.</source>
   <translation>Os desníveis são tomados em {dh} e as altitudes em {height}, mas só um dos campos indica a sua unidade. Se ambos estiverem em pés, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>No length field was recognised, so the weights are equal. If one of {fields} is the length, set LENGTH_FIELD.</source>
   <translation>Nenhum campo de comprimento foi reconhecido, por isso os pesos são iguais. Se um destes for o comprimento, defina LENGTH_FIELD: {fields}.</translation>
  </message>
  <message>
   <source>which is neither yes nor no. Use 1 to exclude the line, or 0.</source>
   <translation>que não é sim nem não. Use 1 para excluir a linha do ajustamento, ou 0.</translation>
  </message>
  <message>
   <source>the line runs from {id} to itself. Correct one end, or exclude the line.</source>
   <translation>a linha começa e termina em {id}. Corrija um dos extremos ou marque a linha como excluída.</translation>
  </message>
  <message>
   <source>{layer} has no values for the weighting chosen. Set {parameter}, or choose another weighting. Its fields are: {fields}.</source>
   <translation>{layer} não tem valores para a ponderação escolhida. Defina {parameter} ou escolha outra ponderação. Os campos são: {fields}.</translation>
  </message>
  <message>
   <source>Lengths in {unit}.</source>
   <translation>Comprimentos em {unit}.</translation>
  </message>
  <message>
   <source>Weights: 1/σ², with σ from the field {field}, in {unit}, taken as known.</source>
   <translation>Pesos: 1/σ², com σ do campo {field}, em {unit}, considerado conhecido.</translation>
  </message>
  <message>
   <source>MRA weights do not describe the real errors, so the global test says little.</source>
   <translation>Os pesos MRA não descrevem os erros reais, por isso o teste global diz pouco.</translation>
  </message>
  <message>
   <source>SIGMA0 is not used, because the sigma field gives the weights.</source>
   <translation>SIGMA0 não é usado, porque os pesos vêm do campo de sigma.</translation>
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
   <source>Weights: {how}, with σ = {sigma:g} {unit}.</source>
   <translation>Pesos: {how}, com σ = {sigma:g} {unit}.</translation>
  </message>
  <message>
   <source>SIGMA0 is unknown: there is no global test, and the tests use a scale estimated from the data.</source>
   <translation>SIGMA0 é desconhecido: não há teste global, e os testes usam uma escala estimada a partir dos dados.</translation>
  </message>
  <message>
   <source>mm per √km</source>
   <translation>mm por √km</translation>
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
   <source>but it gives the weight, so it must be positive and of a sensible size. Correct it, or exclude the line.</source>
   <translation>mas esse valor define o peso e, por isso, deve ser positivo e de magnitude razoável. Corrija-o ou marque a linha como excluída.</translation>
  </message>
  <message>
   <source>There is no length field, so lengths come from the line geometry, on the ellipsoid.</source>
   <translation>Não há campo de comprimento, por isso os comprimentos vêm da geometria das linhas, sobre o elipsoide.</translation>
  </message>
  <message>
   <source>There is no length field and no CRS, so lengths come from the line geometry, taken as metres.</source>
   <translation>Não há campo de comprimento nem SRC, por isso os comprimentos vêm da geometria das linhas, considerada em metros.</translation>
  </message>
  <message>
   <source>its geometry has no length to weight it by. Draw it, add a length field, or choose another weighting.</source>
   <translation>a geometria não tem comprimento que sirva à ponderação. Desenhe-a, adicione um campo de comprimento ou escolha outra ponderação.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/log.py</name>
  <message>
   <source>… and {count} more. Check network and loops lists them all.</source>
   <translation>… e mais {count}. “Verificar rede e circuitos” dá a lista completa.</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Cancelado. Nada foi gravado.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/outputs.py</name>
  <message>
   <source>The field “{field}” of {layer} has the name of a result, and is kept as “{name}”.</source>
   <translation>O campo “{field}” de {layer} tem o nome de um resultado e é mantido como “{name}”.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/rereading.py</name>
  <message>
   <source>QGIS misreads the file of {layer}, so its selection or filter cannot be used. Clear it.</source>
   <translation>O QGIS lê incorretamente o arquivo de {layer}, por isso não é possível usar a seleção nem o filtro. Limpe-os.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/sheets.py</name>
  <message>
   <source>The workbook cannot be read, or has no such sheet. Save it again as xlsx or CSV.</source>
   <translation>A pasta de trabalho não pode ser lida ou não tem essa planilha. Salve-a novamente como xlsx ou CSV.</translation>
  </message>
  <message>
   <source>{file}: using the sheet “{sheet}”.</source>
   <translation>{file}: usando a planilha “{sheet}”.</translation>
  </message>
  <message>
   <source>These fit as well, and are not used: {sheets}.</source>
   <translation>Estas também servem, mas não são usadas: {sheets}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/sinks.py</name>
  <message>
   <source>{parameter} would overwrite {file}, which is an input or another output. Choose another file.</source>
   <translation>{parameter} sobrescreveria {file}, que é uma entrada ou outra saída. Escolha outro arquivo.</translation>
  </message>
  <message>
   <source>{parameter} cannot be written to {file}. Choose a folder that exists and may be written.</source>
   <translation>Não é possível gravar {parameter} em {file}. Escolha uma pasta que exista e permita gravação.</translation>
  </message>
  <message>
   <source>{parameter} could not be written: {reason}</source>
   <translation>Não foi possível gravar {parameter}: {reason}</translation>
  </message>
  <message>
   <source>The output's format cannot take the field name “{field}”, so it becomes “{name}”.</source>
   <translation>O formato da saída não aceita o nome de campo “{field}”, que passa a ser “{name}”.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/snapping.py</name>
  <message>
   <source>There are no from and to fields, so each line end takes the benchmark within {distance:g} layer units.</source>
   <translation>Não há campos from e to, por isso cada extremo de linha recebe a RN situada a até {distance:g} unidades da camada.</translation>
  </message>
  <message>
   <source>start</source>
   <translation>início</translation>
  </message>
  <message>
   <source>end</source>
   <translation>fim</translation>
  </message>
  <message>
   <source>its {end} is within {distance:g} of several benchmarks: {ids}. Reduce SNAP_TOLERANCE, or add from and to fields.</source>
   <translation>o {end} da linha está a até {distance:g} de várias RNs: {ids}. Reduza SNAP_TOLERANCE ou adicione os campos from e to.</translation>
  </message>
  <message>
   <source>its {end} has no benchmark within {distance:g}. Raise SNAP_TOLERANCE, or add from and to fields.</source>
   <translation>o {end} da linha não tem nenhuma RN a até {distance:g}. Aumente SNAP_TOLERANCE ou adicione os campos from e to.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/sources.py</name>
  <message>
   <source>{layer} has unsaved edits, but QGIS misreads its file. Discard them, or edit the file itself.</source>
   <translation>{layer} tem edições não salvas, mas o QGIS lê o seu arquivo incorretamente. Descarte-as ou edite o próprio arquivo.</translation>
  </message>
  <message>
   <source>tabs</source>
   <translation>tabulações</translation>
  </message>
  <message>
   <source>blanks</source>
   <translation>espaços</translation>
  </message>
  <message>
   <source>{layer}: read as {encoding} text, separated by {separator}.</source>
   <translation>{layer}: leitura como texto {encoding}, separado por {separator}.</translation>
  </message>
  <message>
   <source>{layer} does not state its code page, so {encoding} is assumed. If accents look wrong, set the encoding.</source>
   <translation>{layer} não declara sua codificação, por isso se presume {encoding}. Se os acentos saírem errados, defina a codificação.</translation>
  </message>
  <message>
   <source>{layer}: passed over as titles or comments: file line {lines}.</source>
   <translation>{layer}: linha(s) do arquivo ignorada(s) como título ou comentário: {lines}.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles.py</name>
  <message>
   <source>Too large: residual above {limit:g} σ</source>
   <translation>Grande demais: resíduo acima de {limit:g} σ</translation>
  </message>
  <message>
   <source>Notable: residual of {low:g} to {high:g} σ</source>
   <translation>Atenção: resíduo de {low:g} a {high:g} σ</translation>
  </message>
  <message>
   <source>Good: residual within {limit:g} σ</source>
   <translation>Bom: resíduo de até {limit:g} σ</translation>
  </message>
  <message>
   <source>Unchecked: on no loop</source>
   <translation>Sem verificação: em nenhum circuito</translation>
  </message>
  <message>
   <source>Outlier: re-survey</source>
   <translation>Outlier: renivelar</translation>
  </message>
  <message>
   <source>Suspect: could equally be at fault</source>
   <translation>Suspeita: o erro pode igualmente estar nela</translation>
  </message>
  <message>
   <source>Weak: blunder found in under 50 %</source>
   <translation>Fraca: erro grosseiro encontrado em menos de 50 %</translation>
  </message>
  <message>
   <source>Fair: found in 50 to 80 %</source>
   <translation>Regular: encontrado em 50 a 80 %</translation>
  </message>
  <message>
   <source>Good: found in 80 to 95 %</source>
   <translation>Boa: encontrado em 80 a 95 %</translation>
  </message>
  <message>
   <source>Strong: found in 95 % or more</source>
   <translation>Forte: encontrado em 95 % ou mais</translation>
  </message>
  <message>
   <source>Not simulated</source>
   <translation>Não simulada</translation>
  </message>
  <message>
   <source>Failed: beyond the tolerance</source>
   <translation>Não passou: fora da tolerância</translation>
  </message>
  <message>
   <source>Not judged: length or setups unknown</source>
   <translation>Não avaliado: comprimento ou número de lances desconhecido</translation>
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
   <source>New</source>
   <translation>Nova</translation>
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
   <source>Height uncertain until re-surveyed</source>
   <translation>Altitude incerta até o renivelamento</translation>
  </message>
  <message>
   <source>Other benchmarks</source>
   <translation>Outras RNs</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/survey.py</name>
  <message>
   <source>{layer} has no lines in use: all are empty or excluded.</source>
   <translation>{layer} não tem linhas em uso: todas estão vazias ou excluídas.</translation>
  </message>
  <message>
   <source>{layer} has no height field, so it gives no control. If one of {fields} is the height, set HEIGHT_FIELD.</source>
   <translation>{layer} não tem campo de altitude, por isso não fornece controle. Se a altitude for um dos campos {fields}, defina HEIGHT_FIELD.</translation>
  </message>
  <message>
   <source>Datum: free, with mean height 0 in each connected part.</source>
   <translation>Datum: livre, com altitude média 0 em cada parte conexa.</translation>
  </message>
  <message>
   <source>Every benchmark is fixed, so no height is computed. If some heights are only approximate, add a role field.</source>
   <translation>Todas as RNs são fixas, por isso nenhuma altitude é calculada. Se algumas altitudes forem apenas aproximadas, acrescente um campo de função.</translation>
  </message>
  <message>
   <source>{count:,} fixed ({ids})</source>
   <translation>{count} RN(s) fixa(s) ({ids})</translation>
  </message>
  <message>
   <source>{count:,} weighted ({ids})</source>
   <translation>{count} RN(s) ponderada(s) ({ids})</translation>
  </message>
  <message>
   <source>{count:,} of a free datum ({ids})</source>
   <translation>{count} RN(s) de datum livre ({ids})</translation>
  </message>
  <message>
   <source>Datum: {control}.</source>
   <translation>Datum: {control}.</translation>
  </message>
  <message>
   <source>no control</source>
   <translation>sem controle</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/table.py</name>
  <message>
   <source>row {row}, file line {line}</source>
   <translation>registro {row}, linha do arquivo {line}</translation>
  </message>
  <message>
   <source>row {row}</source>
   <translation>registro {row}</translation>
  </message>
  <message>
   <source>{layer} has {count:,} rows, and LevelNet takes at most {limit:,}. Adjust it in parts.</source>
   <translation>{layer} tem {count} registros, e o LevelNet aceita no máximo {limit}. Ajuste a rede em partes.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/write_back.py</name>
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
   <source>The results could not be written back into {layer}, so both layers are left unchanged. {reason}</source>
   <translation>Não foi possível gravar os resultados em {layer}, por isso as duas camadas ficam inalteradas. {reason}</translation>
  </message>
  <message>
   <source>LevelNet results</source>
   <translation>Resultados do LevelNet</translation>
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
  <name>levelnet_plugin/plugin.py</name>
  <message>
   <source>Open in the model designer</source>
   <translation>Abrir no modelador</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/adjustment.py</name>
  <message>
   <source>Run Detect outliers, and adjust its output again.</source>
   <translation>Execute “Detectar outliers” e refaça o ajustamento com a saída obtida.</translation>
  </message>
  <message>
   <source>The heights are ready to use, with the precisions shown.</source>
   <translation>As altitudes estão prontas para uso, com as precisões indicadas.</translation>
  </message>
  <message>
   <source>The heights not named above are ready to use, with the precisions shown.</source>
   <translation>As altitudes não citadas acima estão prontas para uso, com as precisões indicadas.</translation>
  </message>
  <message>
   <source>The heights are computed, but nothing checks them: the network has no loop.</source>
   <translation>As altitudes foram calculadas, mas nada as verifica: a rede não tem circuitos.</translation>
  </message>
  <message>
   <source>Level the lines again, or close a loop, before relying on the heights.</source>
   <translation>Nivele as linhas novamente, ou feche um circuito, antes de confiar nas altitudes.</translation>
  </message>
  <message>
   <source>The global test failed: the lines disagree more than their precision allows.</source>
   <translation>A rede não passou no teste global: as linhas discordam mais do que sua precisão admite.</translation>
  </message>
  <message>
   <source>If it finds no blunder, the σ given is too optimistic: use {precision}.</source>
   <translation>Se nenhum erro grosseiro for encontrado, o σ informado é otimista demais: use {precision}.</translation>
  </message>
  <message>
   <source>The network is adjusted, but some residuals are too large for chance.</source>
   <translation>A rede foi ajustada, mas alguns resíduos são grandes demais para se deverem ao acaso.</translation>
  </message>
  <message>
   <source>The global test failed low: the lines agree better than their precision suggests.</source>
   <translation>A rede não passou no teste global, pelo limite inferior: as linhas concordam melhor do que sua precisão sugere.</translation>
  </message>
  <message>
   <source>Check the σ given and the length unit, and that no row is entered twice.</source>
   <translation>Verifique o σ informado, a unidade de comprimento e se não há registros duplicados.</translation>
  </message>
  <message>
   <source>The network is adjusted, and passes the global test.</source>
   <translation>A rede foi ajustada e passou no teste global.</translation>
  </message>
  <message>
   <source>The network is adjusted, and no line stands out from the others.</source>
   <translation>A rede foi ajustada, e nenhuma linha destoa das demais.</translation>
  </message>
  <message>
   <source>Check that this precision suits your class of leveling, or give SIGMA0 to have it tested.</source>
   <translation>Verifique se esta precisão atende à sua classe de nivelamento, ou informe SIGMA0 para que ela seja testada.</translation>
  </message>
  <message>
   <source>The data show a precision of {precision}.</source>
   <translation>Os dados indicam uma precisão de {precision}.</translation>
  </message>
  <message>
   <source>{count:,} line(s) have a residual above {limit:.2f} σ; chance alone gives about {chance:.2g}. The worst is {line}, with {residual} mm.</source>
   <translation>{count} linha(s) com resíduo acima de {limit:.2f} σ; só o acaso daria cerca de {chance:.2g}. Pior caso: {line}, com {residual} mm.</translation>
  </message>
  <message>
   <source>{count:,} benchmark(s) have no datum and get no height, because their part of the network has no control: {ids}.</source>
   <translation>{count} RN(s) sem datum e sem altitude, porque sua parte da rede não tem controle: {ids}.</translation>
  </message>
  <message>
   <source>Tie the part without control to the rest, or give one of its benchmarks a height.</source>
   <translation>Ligue a parte sem controle ao restante da rede, ou informe a altitude de uma de suas RNs.</translation>
  </message>
  <message>
   <source>The datum benchmarks {ids} are adjusted as new ones, because their part has fixed or weighted control.</source>
   <translation>As RNs de datum {ids} são ajustadas como novas, porque a sua parte tem controle fixo ou ponderado.</translation>
  </message>
  <message>
   <source>The network falls into {count:,} parts that no line joins. Each has a datum of its own.</source>
   <translation>A rede divide-se em {count} partes que nenhuma linha une. Cada uma tem o seu próprio datum.</translation>
  </message>
  <message>
   <source>{count:,} line(s) in use could hold the blunder instead of an excluded outlier, so the heights along them stay uncertain: {lines}.</source>
   <translation>O erro grosseiro pode estar em {count} linha(s) em uso, e não em um outlier excluído; por isso, as altitudes ao longo dela(s) continuam incertas: {lines}.</translation>
  </message>
  <message>
   <source>Re-survey the suspect lines before relying on the heights along them.</source>
   <translation>Renivele as linhas suspeitas antes de confiar nas altitudes ao longo delas.</translation>
  </message>
  <message>
   <source>{count:,} line(s) are excluded: {lines}.</source>
   <translation>{count} linha(s) excluída(s): {lines}.</translation>
  </message>
  <message>
   <source>{count:,} line(s) are unchecked, as no loop passes through them: {lines}.</source>
   <translation>{count} linha(s) sem verificação, pois nenhum circuito passa por ela(s): {lines}.</translation>
  </message>
  <message>
   <source>{count:,} benchmark(s) are unobserved: {ids}.</source>
   <translation>{count} RN(s) não observada(s): {ids}.</translation>
  </message>
  <message>
   <source>This norm's precisions come only from simulation, and none was run. To get them, set SIMULATIONS, for example to 1000.</source>
   <translation>As precisões desta norma só se obtêm por simulação, e nenhuma foi executada. Para obtê-las, defina SIMULATIONS, por exemplo como 1000.</translation>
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
   <source>Degrees of freedom</source>
   <translation>Graus de liberdade</translation>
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
   <source>Largest residual</source>
   <translation>Maior resíduo</translation>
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
  <message>
   <source>Largest σ of a height</source>
   <translation>Maior σ de uma altitude</translation>
  </message>
  <message>
   <source>Residual too large</source>
   <translation>Resíduo grande demais</translation>
  </message>
  <message>
   <source>Unchecked</source>
   <translation>Sem verificação</translation>
  </message>
  <message>
   <source>Within the limit</source>
   <translation>Dentro do limite</translation>
  </message>
  <message>
   <source>Absolute residual (mm)</source>
   <translation>Resíduo absoluto (mm)</translation>
  </message>
  <message>
   <source>Each line's residual, and its limit.</source>
   <translation>O resíduo de cada linha e o seu limite.</translation>
  </message>
  <message>
   <source>new</source>
   <translation>nova</translation>
  </message>
  <message>
   <source>fixed</source>
   <translation>fixa</translation>
  </message>
  <message>
   <source>weighted</source>
   <translation>ponderada</translation>
  </message>
  <message>
   <source>datum</source>
   <translation>datum</translation>
  </message>
  <message>
   <source>unobserved</source>
   <translation>não observada</translation>
  </message>
  <message>
   <source>no datum</source>
   <translation>sem datum</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Função</translation>
  </message>
  <message>
   <source>Height ({unit})</source>
   <translation>Altitude ({unit})</translation>
  </message>
  <message>
   <source>uncertain</source>
   <translation>incerta</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Altitudes</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Registro</translation>
  </message>
  <message>
   <source>Standardised residual</source>
   <translation>Resíduo padronizado</translation>
  </message>
  <message>
   <source>excluded</source>
   <translation>excluída</translation>
  </message>
  <message>
   <source>unchecked</source>
   <translation>sem verificação</translation>
  </message>
  <message>
   <source>Lines, the worst first</source>
   <translation>Linhas, as piores primeiro</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/checks.py</name>
  <message>
   <source>loop</source>
   <translation>circuito</translation>
  </message>
  <message>
   <source>traverse</source>
   <translation>poligonal</translation>
  </message>
  <message>
   <source>repeated runs</source>
   <translation>caminhamentos repetidos</translation>
  </message>
  <message>
   <source>{failed:,} of {count:,} closures exceed the tolerance.</source>
   <translation>Fechamentos fora da tolerância: {failed} de {count}.</translation>
  </message>
  <message>
   <source>Run Detect outliers to find the lines at fault.</source>
   <translation>Execute “Detectar outliers” para encontrar as linhas com erro.</translation>
  </message>
  <message>
   <source>There is nothing to close: no loop, no traverse and no repeated run.</source>
   <translation>Não há o que fechar: nenhum circuito, nenhuma poligonal e nenhum caminhamento repetido.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} closures could not be judged.</source>
   <translation>Não foi possível avaliar {count} de {total} fechamento(s).</translation>
  </message>
  <message>
   <source>All {count:,} closures are within the tolerance.</source>
   <translation>Todos os fechamentos ({count}) estão dentro da tolerância.</translation>
  </message>
  <message>
   <source>{count:,} closure(s) lack the lengths or setups that the tolerance needs.</source>
   <translation>Em {count} fechamento(s) faltam os comprimentos ou os lances que a tolerância exige.</translation>
  </message>
  <message>
   <source>Add the lengths or setups, or change what the tolerance goes by.</source>
   <translation>Adicione os comprimentos ou os lances, ou mude o critério da tolerância.</translation>
  </message>
  <message>
   <source>Misclosure of {misclosure} mm, where {allowed:.1f} mm is allowed, in the {kind} {path}.</source>
   <translation>Erro de fechamento de {misclosure} mm, para um admissível de {allowed:.1f} mm, no percurso {path} ({kind}).</translation>
  </message>
  <message>
   <source>The problems table lists {errors:,} error(s) and {warnings:,} warning(s).</source>
   <translation>A tabela de problemas lista {errors} erro(s) e {warnings} aviso(s).</translation>
  </message>
  <message>
   <source>Go through the problems. Rows with errors were left out here, and stop the other algorithms.</source>
   <translation>Revise os problemas. Os registros com erro ficaram de fora aqui, e interrompem os outros algoritmos.</translation>
  </message>
  <message>
   <source>Go through the warnings.</source>
   <translation>Examine os avisos.</translation>
  </message>
  <message>
   <source>Go on to Detect outliers, or to Adjust by norm.</source>
   <translation>Prossiga com “Detectar outliers” ou “Ajustar por norma”.</translation>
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
   <source>Sections with repeated runs</source>
   <translation>Seções com caminhamentos repetidos</translation>
  </message>
  <message>
   <source>{count:,}, of which {failed:,} failed</source>
   <translation>{count}, sendo {failed} fora da tolerância</translation>
  </message>
  <message>
   <source>Total length of the closures</source>
   <translation>Comprimento total dos fechamentos</translation>
  </message>
  <message>
   <source>Precision, from the closures that pass</source>
   <translation>Precisão, pelos fechamentos dentro da tolerância</translation>
  </message>
  <message>
   <source>Problems</source>
   <translation>Problemas</translation>
  </message>
  <message>
   <source>error</source>
   <translation>erro</translation>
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
   <source>failed</source>
   <translation>não passou</translation>
  </message>
  <message>
   <source>Closures, the worst first</source>
   <translation>Fechamentos, os piores primeiro</translation>
  </message>
  <message>
   <source>In a failed closure</source>
   <translation>Em fechamento fora da tolerância</translation>
  </message>
  <message>
   <source>In no failed closure</source>
   <translation>Em nenhum fechamento fora da tolerância</translation>
  </message>
  <message>
   <source>Absolute misclosure (mm)</source>
   <translation>Erro de fechamento absoluto (mm)</translation>
  </message>
  <message>
   <source>Each closure's misclosure, and the tolerance.</source>
   <translation>O erro de cada fechamento e a tolerância.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/mra.py</name>
  <message>
   <source>With the MRA weights no residual exceeds {mra:.2f} mm, the least that this network allows.</source>
   <translation>Com os pesos MRA, nenhum resíduo excede {mra:.2f} mm, o mínimo que esta rede permite.</translation>
  </message>
  <message>
   <source>The usual weights leave up to {usual:.2f} mm. {raised:,} weight(s) were raised, in {count} iterations.</source>
   <translation>Os pesos usuais deixam até {usual:.2f} mm. Houve aumento de {raised} peso(s), em {count} iterações.</translation>
  </message>
  <message>
   <source>These weights even out the residuals. They do not describe the real errors of the lines.</source>
   <translation>Estes pesos homogeneízam os resíduos. Eles não descrevem os erros reais das linhas.</translation>
  </message>
  <message>
   <source>The network still seems to hold outliers: {lines}. MRA weights spread a blunder over the good lines.</source>
   <translation>A rede ainda parece conter outliers: {lines}. Os pesos MRA espalham um erro grosseiro pelas linhas boas.</translation>
  </message>
  <message>
   <source>Run Detect outliers first, and build the weights from its output.</source>
   <translation>Execute antes “Detectar outliers” e calcule os pesos com a saída obtida.</translation>
  </message>
  <message>
   <source>To use these weights in Adjust by norm, choose mra_sigma as the sigma field.</source>
   <translation>Para usar estes pesos em “Ajustar por norma”, escolha mra_sigma como campo de sigma.</translation>
  </message>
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
   <source>MRA weights</source>
   <translation>Pesos MRA</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/outliers.py</name>
  <message>
   <source>{outliers:,} line(s) rejected; {suspects:,} line(s) in all are suspect and should be re-surveyed.</source>
   <translation>{outliers} linha(s) rejeitada(s); ao todo, {suspects} linha(s) suspeita(s), a renivelar.</translation>
  </message>
  <message>
   <source>A control height disagrees with the leveling.</source>
   <translation>Uma altitude de controle discorda do nivelamento.</translation>
  </message>
  <message>
   <source>Check the suspect lines against the field books, and re-survey those that show no slip.</source>
   <translation>Confira as linhas suspeitas com as cadernetas e renivele aquelas em que não encontrar engano.</translation>
  </message>
  <message>
   <source>Meanwhile, give the output lines to Adjust by norm: the outliers are already marked as excluded.</source>
   <translation>Enquanto isso, use as linhas de saída em “Ajustar por norma”: os outliers já estão marcados como excluídos.</translation>
  </message>
  <message>
   <source>Nothing could be tested: the network has too little redundancy.</source>
   <translation>Nada pôde ser testado: a rede tem redundância insuficiente.</translation>
  </message>
  <message>
   <source>Close more loops or repeat the lines. With one loop, give SIGMA0 and choose a method other than τ.</source>
   <translation>Feche mais circuitos ou repita as linhas. Com um só circuito, informe SIGMA0 e escolha um método que não seja o τ.</translation>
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
   <source>… and {count:,} smaller ones, marked in the output.</source>
   <translation>… e mais {count} menor(es), marcado(s) na saída.</translation>
  </message>
  <message>
   <source>The heights of {count:,} benchmark(s) along the suspect lines stay uncertain until these are re-surveyed: {ids}.</source>
   <translation>As altitudes de {count} RN(s) ao longo das linhas suspeitas continuam incertas até que essas linhas sejam reniveladas: {ids}.</translation>
  </message>
  <message>
   <source>Chance alone would give about {count:.2g} false alarm(s) in these {tests:,} tests.</source>
   <translation>Só o acaso daria cerca de {count:.2g} alarme(s) falso(s) nestes {tests} testes.</translation>
  </message>
  <message>
   <source>Chance alone would give about {count:.2g} false alarm(s) at this cut-off, going by simulation.</source>
   <translation>Segundo a simulação, só o acaso daria cerca de {count:.2g} alarme(s) falso(s) com este valor de corte.</translation>
  </message>
  <message>
   <source>{count:,} line(s) are unchecked: no loop passes through them, so no blunder there can show: {lines}.</source>
   <translation>Nenhum circuito passa por {count} linha(s), por isso um erro grosseiro nelas não pode aparecer: {lines}.</translation>
  </message>
  <message>
   <source>{count:,} line(s) are unchecked by any loop. Their runs check each other, but a blunder that these share cannot show: {lines}.</source>
   <translation>Nenhum circuito verifica {count} linha(s). Os seus caminhamentos verificam-se entre si, mas um erro grosseiro comum a eles não pode aparecer: {lines}.</translation>
  </message>
  <message>
   <source>The data contradict the σ given: they show {precision}, so good lines may be rejected.</source>
   <translation>Os dados contradizem o σ informado: indicam {precision}, por isso linhas boas podem ser rejeitadas.</translation>
  </message>
  <message>
   <source>The data contradict the σ given: they show {precision}, so small blunders may pass.</source>
   <translation>Os dados contradizem o σ informado: indicam {precision}, por isso erros grosseiros pequenos podem passar despercebidos.</translation>
  </message>
  <message>
   <source>Run again with SIGMA0 = {value:.3g}, or leave it empty.</source>
   <translation>Execute novamente com SIGMA0 = {value:.3g}, ou deixe-o vazio.</translation>
  </message>
  <message>
   <source>Check the sigma field and its unit, or weight by length.</source>
   <translation>Verifique o campo de sigma e sua unidade, ou pondere pelo comprimento.</translation>
  </message>
  <message>
   <source>SIGMA0 is unknown, so the tests use a robust estimate from the data: {precision}.</source>
   <translation>SIGMA0 é desconhecido, por isso os testes usam uma estimativa robusta obtida dos dados: {precision}.</translation>
  </message>
  <message>
   <source>With so few loops that estimate is weak, and can hide a blunder. Give SIGMA0 if you know it.</source>
   <translation>Com tão poucos circuitos, essa estimativa é fraca e pode mascarar um erro grosseiro. Informe SIGMA0, se o conhecer.</translation>
  </message>
  <message>
   <source>The given height of the weighted benchmark {ids} is off by about {size} mm. Correct it, or make it new.</source>
   <translation>A altitude informada da RN ponderada {ids} tem um erro de cerca de {size} mm. Corrija-a ou atribua à RN a função new.</translation>
  </message>
  <message>
   <source>Blunder of about {size} mm in {lines}.</source>
   <translation>Erro grosseiro de cerca de {size} mm em: {lines}.</translation>
  </message>
  <message>
   <source>The given height of {ids} could equally be wrong.</source>
   <translation>O erro pode igualmente estar na altitude informada de {ids}.</translation>
  </message>
  <message>
   <source>The data cannot tell it from {count:,} other line(s). Re-survey the stretch through {ids}: rows {rows}.</source>
   <translation>Os dados não permitem distingui-lo de um erro em {count} outra(s) linha(s). Renivele o trecho que passa por {ids}: registros {rows}.</translation>
  </message>
  <message>
   <source>Hint: it is twice the value of {lines}, so the sign may be reversed.</source>
   <translation>Dica: o erro é o dobro do valor de {lines}, por isso o sinal pode estar invertido.</translation>
  </message>
  <message>
   <source>Hint: it is a whole metre or several ({metres} m), as from a reading slip.</source>
   <translation>Dica: o erro é um número inteiro de metros ({metres} m), como em um engano de leitura.</translation>
  </message>
  <message>
   <source>VL1 cut-off calibrated to {cutoff:g} mm, with a success rate of {rate:.1f} ± {ci:.1f} % in {count:,} scenarios. Any value from {low:.3g} to {high:.3g} mm does as well. Give it as CUTOFF to reuse it on this network.</source>
   <translation>Valor de corte do VL1 calibrado em {cutoff:g} mm, com taxa de sucesso de {rate:.1f} ± {ci:.1f} % em {count} cenários. Qualquer valor de {low:.3g} a {high:.3g} mm serve igualmente. Informe-o em CUTOFF para reutilizá-lo nesta rede.</translation>
  </message>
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
   <source>Lines on which a blunder shows but cannot be located</source>
   <translation>Linhas em que um erro grosseiro é detectável, mas não localizável</translation>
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
  <message>
   <source>outlier</source>
   <translation>outlier</translation>
  </message>
  <message>
   <source>suspect</source>
   <translation>suspeita</translation>
  </message>
  <message>
   <source>Heights by least squares, without the outliers</source>
   <translation>Altitudes por mínimos quadrados, sem os outliers</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/page.py</name>
  <message>
   <source>{factor:.3g} times the σ given</source>
   <translation>{factor:.3g} vezes o σ informado</translation>
  </message>
  <message>
   <source>The lines disagree far more than any leveling does, so the data hold gross errors.</source>
   <translation>As linhas discordam muito mais do que em qualquer nivelamento, por isso os dados contêm erros grosseiros.</translation>
  </message>
  <message>
   <source>Run Check network and loops, which looks for reversed signs, wrong units and mistyped ids.</source>
   <translation>Execute “Verificar rede e circuitos”, que procura sinais invertidos, unidades erradas e identificadores mal digitados.</translation>
  </message>
  <message>
   <source>en</source>
   <translation>pt-BR</translation>
  </message>
  <message>
   <source>What to do next</source>
   <translation>O que fazer a seguir</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Avisos</translation>
  </message>
  <message>
   <source>Inputs and settings</source>
   <translation>Entradas e configurações</translation>
  </message>
  <message>
   <source>To repeat this run:</source>
   <translation>Para repetir esta execução:</translation>
  </message>
  <message>
   <source>Statistics</source>
   <translation>Estatísticas</translation>
  </message>
  <message>
   <source>Plots</source>
   <translation>Gráficos</translation>
  </message>
  <message>
   <source>The plots are left out because Matplotlib is not installed.</source>
   <translation>Os gráficos foram omitidos porque o Matplotlib não está instalado.</translation>
  </message>
  <message>
   <source>This table is cut: it shows {shown:,} of {total:,} rows. The output layer has them all.</source>
   <translation>Esta tabela está incompleta: mostra {shown} de {total} registros. A camada de saída contém todos.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/plots.py</name>
  <message>
   <source>Control</source>
   <translation>Controle</translation>
  </message>
  <message>
   <source>The network, with north up.</source>
   <translation>A rede, com o norte para cima.</translation>
  </message>
  <message>
   <source>A schematic layout of the network: the positions are not real.</source>
   <translation>Um esquema da rede: as posições não são reais.</translation>
  </message>
  <message>
   <source>Lines</source>
   <translation>Linhas</translation>
  </message>
  <message>
   <source>Normal curve</source>
   <translation>Curva normal</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Limite</translation>
  </message>
  <message>
   <source>Standardised residuals against the normal curve. The outermost bars hold all beyond ±6.</source>
   <translation>Resíduos padronizados comparados à curva normal. As barras extremas reúnem tudo o que passa de ±6.</translation>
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
   <source>On a network this large, chance gives about {count:.2g} false alarm(s) in each scenario, and one is enough to spoil a success. Lower ALPHA to see past them.</source>
   <translation>Em uma rede deste tamanho, o acaso dá cerca de {count:.2g} alarme(s) falso(s) em cada cenário, e basta um para impedir o sucesso. Reduza ALPHA para evitá-los.</translation>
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
   <source>The weights did not converge in {count:,} scenario(s), which count as they stood.</source>
   <translation>Os pesos não convergiram em {count} cenário(s), contado(s) no estado em que ficaram.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/bounded.py</name>
  <message>
   <source>The optimum nearest to least squares was not reached. Choose the simplex vertex instead.</source>
   <translation>O ótimo mais próximo do MMQ não foi alcançado. Escolha o vértice do simplex.</translation>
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
  <name>levelnet_plugin/solver/checks/lookalikes.py</name>
  <message>
   <source>The ids {ids} differ only in letter case, and are taken as different benchmarks. If they are one, spell them alike.</source>
   <translation>Os identificadores {ids} diferem só em maiúsculas e minúsculas e são tratados como RNs diferentes. Se forem a mesma, use a mesma grafia.</translation>
  </message>
  <message>
   <source>The id {id} occurs in only one line and resembles {others}. Is it mistyped?</source>
   <translation>O identificador {id} ocorre em uma só linha e se parece com {others}. Seria um erro de digitação?</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/mistakes.py</name>
  <message>
   <source>The lengths look like metres taken as kilometres: a typical line is {length:g} km long. If they are metres, set the length unit.</source>
   <translation>Os comprimentos parecem metros tomados por quilômetros: uma linha típica tem {length:g} km. Se forem metros, defina a unidade dos comprimentos.</translation>
  </message>
  <message>
   <source>Lengths</source>
   <translation>Comprimentos</translation>
  </message>
  <message>
   <source>The length of {line}, {length:g} km, looks like metres taken as kilometres.</source>
   <translation>O comprimento de {line}, {length:g} km, parece estar em metros tomados por quilômetros.</translation>
  </message>
  <message>
   <source>{count} line(s) rise more than is possible over their length, such as {line} with {rise:g} m. Check the units of the height differences and the lengths.</source>
   <translation>Há {count} linha(s) com desnível maior do que o possível para o seu comprimento, como {line}, com {rise:g} m. Verifique as unidades dos desníveis e dos comprimentos.</translation>
  </message>
  <message>
   <source>Duplicated row: {line} repeats {other} exactly, so that one observation may count twice.</source>
   <translation>Registro duplicado: {line} repete exatamente {other}, de modo que uma observação pode contar duas vezes.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/problems.py</name>
  <message>
   <source>Benchmark {id} is unobserved: it is not an end of any line in use.</source>
   <translation>A RN {id} não foi observada: não é extremo de nenhuma linha em uso.</translation>
  </message>
  <message>
   <source>A part of {count} benchmarks ({ids}) has no control and so no datum: it gets no heights. Tie it to the rest, or make one of them control.</source>
   <translation>Uma parte com {count} RNs ({ids}) não tem controle e, portanto, não tem datum: fica sem altitudes. Ligue-a ao restante da rede ou use uma dessas RNs como controle.</translation>
  </message>
  <message>
   <source>Bridge: no loop passes through {lines}, so a blunder there goes unchecked.</source>
   <translation>Ponte: nenhum circuito passa por {lines}, por isso um erro grosseiro ali fica sem verificação.</translation>
  </message>
  <message>
   <source>Bridge: no loop passes through {lines}. Only the repeated runs check each other.</source>
   <translation>Ponte: nenhum circuito passa por {lines}. Só os caminhamentos repetidos verificam uns aos outros.</translation>
  </message>
  <message>
   <source>The lengths of {count} lines disagree with their geometry, typically by a factor of {factor:.3g}. Check the length unit (metres or km) and the layer's CRS.</source>
   <translation>Os comprimentos de {count} linhas discordam de sua geometria, em geral por um fator de {factor:.3g}. Verifique a unidade de comprimento (metros ou km) e o SRC da camada.</translation>
  </message>
  <message>
   <source>The length of {line} is {length:g} km, but its geometry measures {drawn:.3f} km.</source>
   <translation>O comprimento de {line} é {length:g} km, mas sua geometria mede {drawn:.3f} km.</translation>
  </message>
  <message>
   <source>The sign of {line} or of {others} looks reversed: they agree in size, but not in direction.</source>
   <translation>O sinal de {line} ou de {others} parece invertido: os desníveis concordam em módulo, mas não em sentido.</translation>
  </message>
  <message>
   <source>The sign of {line} looks reversed: it agrees with {others} in size, but not in direction.</source>
   <translation>O sinal de {line} parece invertido: o desnível concorda com {others} em módulo, mas não em sentido.</translation>
  </message>
  <message>
   <source>The sign of {line} looks reversed: with the opposite sign, every loop through it would close.</source>
   <translation>O sinal de {line} parece invertido: com o sinal oposto, todos os circuitos que passam por essa linha fechariam.</translation>
  </message>
  <message>
   <source>The fixed heights of {first} and {second} disagree with the leveling between them by {misclosure:.1f} mm, where {allowed:.1f} mm is allowed.</source>
   <translation>As altitudes fixas de {first} e {second} discordam do nivelamento entre elas em {misclosure:.1f} mm, para um admissível de {allowed:.1f} mm.</translation>
  </message>
  <message>
   <source>{id} fits no other control, and may have moved.</source>
   <translation>{id} não concorda com nenhuma outra RN de controle e pode ter se deslocado.</translation>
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
  <name>levelnet_plugin/solver/least_squares.py</name>
  <message>
   <source>The standard deviations differ too widely for a reliable solution. Exclude the lines that should have no weight, and fix the benchmarks that should not move.</source>
   <translation>Os desvios-padrão diferem demais para uma solução confiável. Marque como excluídas as linhas que não devem ter peso e fixe as RNs que não devem variar.</translation>
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/mra.py</name>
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
   <source>Line {line} runs from a benchmark to itself.</source>
   <translation>A linha {line} começa e termina na mesma RN.</translation>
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
   <source>Control benchmark {id} has no usable height.</source>
   <translation>A RN de controle {id} não tem altitude utilizável.</translation>
  </message>
  <message>
   <source>Weighted benchmark {id} has no usable standard deviation.</source>
   <translation>A RN ponderada {id} não tem desvio-padrão utilizável.</translation>
  </message>
  <message>
   <source>Every column needs one value for each line.</source>
   <translation>Cada coluna precisa de um valor para cada linha de nivelamento.</translation>
  </message>
  <message>
   <source>Benchmark {id} has more than one role.</source>
   <translation>A RN {id} tem mais de uma função.</translation>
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
   <source>This network has no controllable placement of {count} blunder(s). Choose another placement.</source>
   <translation>Esta rede não admite disposição controlável de {count} erro(s) grosseiro(s). Escolha outra disposição.</translation>
  </message>
  <message>
   <source>This network has no uncontrollable placement of {count} blunder(s). Choose another placement.</source>
   <translation>Esta rede não admite disposição não controlável de {count} erro(s) grosseiro(s). Escolha outra disposição.</translation>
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
  <name>processing_algs/adjust.py</name>
  <message>
   <source>Adjusted benchmarks</source>
   <translation>RNs ajustadas</translation>
  </message>
  <message>
   <source>Every benchmark, with its adjusted height and precision.</source>
   <translation>Todas as RNs, com a altitude ajustada e a precisão.</translation>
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
   <source>Weights for L1 and L∞</source>
   <translation>Pesos para L1 e L∞</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Unitários</translation>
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
   <source>A posteriori precisions are scaled by how well the lines agree; a priori ones follow from the σ given alone.</source>
   <translation>As precisões a posteriori são escalonadas pela concordância entre as linhas; as a priori decorrem apenas do σ informado.</translation>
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
   <source>Adjusted lines</source>
   <translation>Linhas ajustadas</translation>
  </message>
  <message>
   <source>Every line, with its residual, precision and reliability.</source>
   <translation>Todas as linhas, com resíduo, precisão e confiabilidade.</translation>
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
  <name>processing_algs/base.py</name>
  <message>
   <source>1 Import and check</source>
   <translation>1 Importar e verificar</translation>
  </message>
  <message>
   <source>2 Adjust</source>
   <translation>2 Ajustar</translation>
  </message>
  <message>
   <source>3 Simulate</source>
   <translation>3 Simular</translation>
  </message>
  <message>
   <source>4 Whole workflows</source>
   <translation>4 Fluxos de trabalho completos</translation>
  </message>
  <message>
   <source>LevelNet needs {names}, which this QGIS lacks. On Debian or Ubuntu: sudo apt install python3-scipy. On Windows, add python3-scipy in OSGeo4W Setup. With Flatpak: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Then restart QGIS.</source>
   <translation>O LevelNet precisa de {names}, que este QGIS não tem. No Debian ou Ubuntu: sudo apt install python3-scipy. No Windows, adicione python3-scipy no OSGeo4W Setup. Com Flatpak: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Depois, reinicie o QGIS.</translation>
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
   <source>leveling,levelling,geodesy,survey,heights</source>
   <translation>nivelamento,geodésia,topografia,levantamento,altitudes,altimetria,RN,leveling,levelling,geodesy</translation>
  </message>
  <message>
   <source>Sources</source>
   <translation>Referências</translation>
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
   <source>Tolerance (mm)</source>
   <translation>Tolerância (mm)</translation>
  </message>
  <message>
   <source>A closure may be off by this much, times the root of its length or of its setups.</source>
   <translation>O erro de fechamento pode chegar a este valor vezes a raiz do comprimento ou do número de lances.</translation>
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
   <source>Closures</source>
   <translation>Fechamentos</translation>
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
   <source>Finds the lines with blunders, and says which lines to re-survey.</source>
   <translation>Encontra as linhas com erros grosseiros e indica quais renivelar.</translation>
  </message>
  <message>
   <source>Lines that the data cannot tell from an outlier are marked as suspect, and lines on no loop as unchecked. The output marks the outliers as excluded, so it can go straight into Adjust by norm.</source>
   <translation>As linhas que os dados não permitem distinguir de um outlier são marcadas como suspeitas, e as que não estão em nenhum circuito, como sem verificação. A saída marca os outliers como excluídos, e por isso pode ir direto para “Ajustar por norma”.</translation>
  </message>
  <message>
   <source>&lt;b&gt;Best subset&lt;/b&gt; weighs several blunders at once. Choose it unless a specification names another.</source>
   <translation>&lt;b&gt;Melhor subconjunto&lt;/b&gt; considera vários erros grosseiros de uma vez. Escolha-o, a menos que uma especificação indique outro.</translation>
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
   <source>The help panel says when to choose which. If in doubt, use best subset.</source>
   <translation>O painel de ajuda diz quando escolher cada um. Na dúvida, use o melhor subconjunto.</translation>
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
   <source>Every benchmark, marked as uncertain if its height depends on which suspect is at fault.</source>
   <translation>Todas as RNs, marcadas como incertas se a altitude depender de qual linha suspeita contém o erro.</translation>
  </message>
  <message>
   <source>VL1 cut-off (mm)</source>
   <translation>Valor de corte do VL1 (mm)</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/import_fieldbook.py</name>
  <message>
   <source>Import digital level file</source>
   <translation>Importar arquivo de nível digital</translation>
  </message>
  <message>
   <source>import,field book,leica,GSI,trimble,zeiss,DiNi,M5,digital level</source>
   <translation>importar,caderneta,leica,GSI,trimble,zeiss,DiNi,M5,nível digital,import,field book,digital level</translation>
  </message>
  <message>
   <source>Turns Leica GSI and Trimble/Zeiss M5 files into a table of leveling lines for the other algorithms.</source>
   <translation>Converte arquivos Leica GSI e Trimble/Zeiss M5 em uma tabela de linhas de nivelamento para os outros algoritmos.</translation>
  </message>
  <message>
   <source>Each run becomes one line between its ends. If a run passes other benchmarks, name them by a layer or a pattern, and it is split there. Turning points are never joined, because their numbers are reused.</source>
   <translation>Cada caminhamento se torna uma linha entre os seus extremos. Se ele passar por outras referências de nível (RNs), indique-as por uma camada ou um padrão, e ele será dividido nelas. Pontos de mudança nunca são unidos, porque seus números são reutilizados.</translation>
  </message>
  <message>
   <source>Every setup is checked against the instrument's own running totals. A run that returns to its start is written as excluded, with its misclosure in the note.</source>
   <translation>Cada lance é conferido com os totais acumulados pelo próprio instrumento. Um caminhamento que volta ao ponto de partida é gravado como excluído, com o erro de fechamento na nota.</translation>
  </message>
  <message>
   <source>Level file, or folder of them</source>
   <translation>Arquivo de nível, ou pasta com arquivos</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Todos os arquivos</translation>
  </message>
  <message>
   <source>A GSI-8, GSI-16 or M5 file, recognised by its content. Type a folder's path to import every file in it.</source>
   <translation>Um arquivo GSI-8, GSI-16 ou M5, reconhecido pelo conteúdo. Digite o caminho de uma pasta para importar todos os arquivos dela.</translation>
  </message>
  <message>
   <source>Benchmarks</source>
   <translation>Referências de nível (RNs)</translation>
  </message>
  <message>
   <source>Runs are also split at the ids in this layer.</source>
   <translation>Os caminhamentos também são divididos nos identificadores desta camada.</translation>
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
   <source>Add intermediate sights</source>
   <translation>Incluir visadas intermediárias</translation>
  </message>
  <message>
   <source>Each intermediate sight becomes a spur line, so that its point gets a height.</source>
   <translation>Cada visada intermediária se torna um ramal, para que o seu ponto receba uma altitude.</translation>
  </message>
  <message>
   <source>Leveling lines</source>
   <translation>Linhas de nivelamento</translation>
  </message>
  <message>
   <source>One row for each run, or piece of a run.</source>
   <translation>Um registro para cada caminhamento ou parte de caminhamento.</translation>
  </message>
 </context>
 <context>
  <name>processing_algs/job.py</name>
  <message>
   <source>There is not enough memory for this network. Close other programs, or adjust it in parts.</source>
   <translation>Não há memória suficiente para esta rede. Feche outros programas ou ajuste-a em partes.</translation>
  </message>
  <message>
   <source>The report needs the Python package Jinja2. Install it, or skip the report.</source>
   <translation>O relatório precisa do pacote Python Jinja2. Instale-o ou dispense o relatório.</translation>
  </message>
  <message>
   <source>Next: {step}</source>
   <translation>A seguir: {step}</translation>
  </message>
  <message>
   <source>The results were written into {layers}.</source>
   <translation>Os resultados foram gravados em {layers}.</translation>
  </message>
  <message>
   <source>{layer} is being edited, so its results are pending. Save the edits to keep them.</source>
   <translation>{layer} está em edição, por isso os resultados estão pendentes. Salve as edições para mantê-los.</translation>
  </message>
  <message>
   <source>Features outside the selection or filter keep whatever results they had.</source>
   <translation>As feições fora da seleção ou do filtro mantêm os resultados que já tinham.</translation>
  </message>
  <message>
   <source>Benchmarks named only in the lines are not added to your layer. The output benchmarks have them.</source>
   <translation>As RNs citadas só nas linhas não são adicionadas à sua camada. Elas constam na camada de RNs de saída.</translation>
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
   <source>To see or change the steps, use Plugins ▸ LevelNet ▸ Open in the model designer.</source>
   <translation>Para ver ou alterar as etapas, use Complementos ▸ LevelNet ▸ Abrir no modelador.</translation>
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
  <name>processing_algs/parameters.py</name>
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
   <source>Random seed</source>
   <translation>Semente aleatória</translation>
  </message>
  <message>
   <source>The same seed repeats a simulation exactly.</source>
   <translation>A mesma semente repete exatamente uma simulação.</translation>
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
   <source>VL1 rejects the lines whose L1 residual exceeds this. Left empty, it is calibrated for your network.</source>
   <translation>O VL1 rejeita as linhas cujo resíduo L1 excede este valor. Se vazio, é calibrado para a sua rede.</translation>
  </message>
  <message>
   <source>Benchmarks: id field</source>
   <translation>RNs: campo de identificador</translation>
  </message>
  <message>
   <source>The name by which the lines refer to the benchmark. Left empty: id, or a synonym.</source>
   <translation>O nome pelo qual as linhas se referem à RN. Se vazio: id ou um sinônimo.</translation>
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
   <source>Unit of heights and differences</source>
   <translation>Unidade das altitudes e dos desníveis</translation>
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
   <source>The unit of both the height differences and the heights. Adjusted values keep it.</source>
   <translation>A unidade dos desníveis e também das altitudes. Os valores ajustados a mantêm.</translation>
  </message>
  <message>
   <source>Unit of lengths</source>
   <translation>Unidade dos comprimentos</translation>
  </message>
  <message>
   <source>miles</source>
   <translation>milhas</translation>
  </message>
  <message>
   <source>The unit of the length field.</source>
   <translation>A unidade do campo de comprimento.</translation>
  </message>
  <message>
   <source>Weighting</source>
   <translation>Ponderação</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automático</translation>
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
   <source>Automatic takes the sigma field, else the length, else the setups, else equal weights.</source>
   <translation>O modo automático usa o campo de sigma; na falta dele, o comprimento; depois, os lances; por fim, pesos iguais.</translation>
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
   <source>Decimal mark in text</source>
   <translation>Separador decimal em textos</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Ponto</translation>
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
   <source>Code page of text files</source>
   <translation>Codificação dos arquivos de texto</translation>
  </message>
  <message>
   <source>Such as cp1250. Needed only when accents come out wrong; UTF-8, UTF-16 and Western European files are recognised.</source>
   <translation>Por exemplo, cp1250. Necessária só quando os acentos saem errados; arquivos em UTF-8, UTF-16 e na codificação da Europa Ocidental são reconhecidos.</translation>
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
  <name>processing_algs/settings.py</name>
  <message>
   <source>{source} (selected or filtered features only)</source>
   <translation>{source} (só as feições selecionadas ou filtradas)</translation>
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
 <context>
  <name>processing_algs/values.py</name>
  <message>
   <source>{parameter} cannot be “{value}”. Give a number, with a decimal point, or leave it empty.</source>
   <translation>{parameter} não pode ser “{value}”. Informe um número, com ponto decimal, ou deixe em branco.</translation>
  </message>
  <message>
   <source>SIGMA0 must be positive, in millimetres. Leave it empty if it is unknown.</source>
   <translation>SIGMA0 deve ser positivo, em milímetros. Deixe-o vazio se for desconhecido.</translation>
  </message>
 </context>
</TS>
