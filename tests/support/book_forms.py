"""Level books as surveyors of each country keep them. All are made up, and reduced on paper."""

# Each book, and its lines: from, to, dh in m, setups, length in m.
BOOKS = {
    "rise and fall, named in the remarks, with the checks underneath": (
        """Job: Mill Lane,,,,,,
Date: 2024-03-05,,,,,,

B.S.,I.S.,F.S.,Rise,Fall,R.L.,Remarks
1.245,,,,,52.310,OSBM 14 (RL 52.310)
,1.630,,,0.385,51.925,kerb
0.875,,2.105,,0.475,51.450,CP
,1.115,,,0.240,51.210,manhole cover
,,0.640,0.475,,51.685,TBM A
2.120,,2.745,0.475,1.100,,
2.745,,,1.100,,,
-0.625,,,-0.625,,-0.625,Checks
""",
        [("OSBM 14", "TBM A", -0.625, 2, None)],
    ),
    "collimation, with numbered stations and sums as formulas": (
        """Station,BS,IS,FS,HPC,RL,Remarks
1,2.345,,,102.345,100.000,BM1
2,,1.965,,,100.380,
3,1.425,,2.365,101.405,99.980,CP1
4,,,1.205,,100.200,BM2
,ΣBS = 3.770,,ΣFS = 3.570,,,
""",
        [("BM1", "BM2", 0.2, 2, None)],
    ),
    "American notes in feet": (
        """Units: feet
Sta.      BS (+)      HI      FS (-)     Elev.
BM 20      4.71    817.16               812.45
TP 1       9.02    823.04      3.14     814.02
BM 21                         11.36     811.68
""",
        [("BM 20", "BM 21", -0.77 * 0.3048, 2, None)],
    ),
    "American notes with the backsight on a line of its own": (
        "Station,BS,HI,FS,Elev\nBM1,,,,100.00\n,1.50,101.50,,\nTP1,,,1.20,100.30\n,1.40,101.70,,\n"
        "BM2,,,1.00,100.70\n",
        [("BM1", "BM2", 0.7, 2, None)],
    ),
    "headings that span their columns, and sums under an unknown label": (
        ",Staff reading (m),,Difference in elevation (m),,R.L. (m)\nPoints,B.S.,F.S.,Rise,Fall,\n"
        "A,2.365,,,,100.000\nS 1,0.685,1.235,1.130,,101.130\nB,,2.340,,1.655,99.475\n"
        "S,3.050,3.575,1.130,1.655,\n",
        [("A", "B", -0.525, 2, None)],
    ),
    "a profile, with distances from its start": (
        "Distance,BS,IS,FS,Remarks\n0,1.5,,,BM A\n30,,1.7,,\n60,1.4,,1.2,CP\n90,,,1.0,BM B\n",
        [("BM A", "BM B", 0.7, 2, 90)],
    ),
    "a distance beside each sight": (
        "Point BS Dist FS Dist\nA 1.5 30 - -\nTP1 1.4 20 1.2 31\nB - - 1.0 21\n",
        [("A", "B", 0.7, 2, 102)],
    ),
    "German, with two staff scales": (
        "Punkt;Rückblick I;Rückblick II;Vorblick I;Vorblick II;Zielweite R;Zielweite V\n"
        "A;1,4120;4,4275;;;20;\nW1;0,9870;4,0025;1,6120;4,6277;21;20\nB;;;0,2750;3,2905;;21\n",
        [("A", "B", 0.5119, 2, 82)],
    ),
    "only plus and minus for headings": (
        "Sta,+,HI,-,Elev\nA,1.32,101.32,,100.00\nTP1,0.88,100.10,2.10,99.22\nB,,,0.45,99.65\n",
        [("A", "B", -0.35, 2, None)],
    ),
    "foresights written with their minus": (
        "Point,BS(+),FS(-)\nA,1.320,\nTP1,0.880,-2.100\nB,,-0.450\n",
        [("A", "B", -0.35, 2, None)],
    ),
    "an inverted staff": (
        "Point,BS,FS\nA,1.320,\nsoffit,-2.050,-2.100\nB,,0.450\n",
        [("A", "B", 0.92, 2, None)],
    ),
    "noughts and dashes in the empty cells": (
        "Point,BS,IS,FS,RL\nA,1.320,0,0,10\nP,0.000,1.5,-,9.82\nTP1,0.880,0,2.100,9.22\nB,0,—,0.450,9.65\n",
        [("A", "B", -0.35, 2, None)],
    ),
    "a markdown table": (
        "| Point | BS | FS |\n|---|---|---|\n| A | 1.320 | |\n| TP1 | 0.880 | 2.100 |\n| B | | 0.450 |\n",
        [("A", "B", -0.35, 2, None)],
    ),
    "one column of readings, and one of their types": (
        "point,type,reading,distance\nA,BS,1.320,30\nTP1,FS,2.100,31\nTP1,BS,0.880,20\nP,IS,1.1,9\nB,FS,0.450,21\n",
        [("A", "B", -0.35, 2, 102)],
    ),
    "there and back, with the benchmark on two rows": (
        "Point,BS,FS\nA,1.320,\nTP1,0.880,2.100\nB,,0.450\nB,0.500,\nTP1,2.000,0.930\nA,,1.221\n",
        [("A", "B", -0.35, 2, None), ("B", "A", 0.349, 2, None)],
    ),
    "a page that ends on a turning point": (
        "Point,BS,FS\nA,1.320,\nTP1,0.880,2.100\nTP2,,0.450\nTotal,2.200,2.550\n\nPage 2\nPoint,BS,FS\n"
        "T.P.2,1.000,\nB,,1.500\nTotal,1.000,1.500\n",
        [("A", "B", -0.85, 3, None)],
    ),
    "a column that tells the runs apart": (
        "Run,From,To,BS,FS\nout,A,T1,1.3,2.1\nout,T1,B,0.9,0.4\nback,B,T2,0.5,0.9\nback,T2,A,2.0,1.3\n",
        [("A", "B", -0.3, 2, None), ("B", "A", 0.3, 2, None)],
    ),
    "three wires in columns": (
        "From,To,BS upper,BS middle,BS lower,FS upper,FS middle,FS lower\n"
        "A,TP1,1.650,1.500,1.350,1.360,1.200,1.040\nTP1,B,1.500,1.400,1.300,1.105,1.000,0.895\n",
        [("A", "B", 0.7, 2, 103)],
    ),
    "three wires in rows": (
        "Station,BS,FS\nA,1.650,\n,1.500,\n,1.350,\nTP1,1.500,1.360\n,1.400,1.200\n,1.300,1.040\n"
        "B,,1.105\n,,1.000\n,,0.895\n",
        [("A", "B", 0.7, 2, 103)],
    ),
    "each sight with its distance": (
        "bs_point,fs_point,bs,fs,bs_dist,fs_dist\n10,55,1.500,1.200,30,31\n55,20,1.400,1.000,20.5,21\n",
        [("10", "20", 0.7, 2, 102.5)],
    ),
    "hyphens inside the names of a pair": (
        "Setup,Points,BS,FS\n1,BM-1-TP-1,1.5,1.2\n2,TP-1-TP-2,1.4,1.0\n3,TP-2-BM-2,1.1,1.3\n",
        [("BM-1", "BM-2", 0.5, 3, None)],
    ),
    "runs of one setup, each numbered 1": (
        "Setup,Points,BS,FS\n1,A-B,1.5,1.2\n1,C-D,1.4,1.101\n",
        [("A", "B", 0.3, 1, None), ("C", "D", 0.299, 1, None)],
    ),
    "unnamed setups with sums that have no label": (
        "From,To,BS,FS\nA,,1.5,1.2\n,,1.4,1.0\n,B,1.3,1.1\n,,4.2,3.3\n",
        [("A", "B", 0.9, 3, None)],
    ),
    "Russian, both points in one cell and the heel of the staffs underneath": (
        "Станция;Точки;Задняя;Передняя\n1;Рп1-1;1234;0876\n;;5921;5665\n;;4687;4789\n"
        "2;1-Рп2;0655;1990\n;;5442;6675\n;;4787;4685\n",
        [("Рп1", "Рп2", -0.977, 2, None)],
    ),
    "a first row that only names the start": (
        "Point,BS,FS,RL\nA,,,10.000\nTP1,1.500,1.200,10.300\nB,1.400,1.000,10.700\n",
        [("A", "B", 0.7, 2, None)],
    ),
    "a last row that only names the end": (
        "Point,BS,FS,RL\nA,1.500,1.200,10.000\nTP1,1.400,1.000,10.300\nB,,,10.700\n",
        [("A", "B", 0.7, 2, None)],
    ),
    "levels with the misclosure shared out": (
        "Point,BS,FS,RL\nA,1.500,,10.000\nTP1,1.400,1.200,10.298\nTP2,1.1,1.000,10.696\nB,,1.3,10.494\n",
        [("A", "B", 0.5, 3, None)],
    ),
    "Brazilian, with a header of two rows": (
        """CADERNETA DE NIVELAMENTO;;;;;;
Estaca;Visadas;;;Altura do;Cota;Distância
;Ré;Intermediária;Mudança;instrumento;(m);acumulada (m)
RN-12;0,438;;;742,438;742,000;0
1;;1,795;;;740,643;20
2;0,605;;3,542;739,501;738,896;40
3;;2,110;;;737,391;60
RN-13;;;3,068;;736,433;95
""",
        [("RN-12", "RN-13", -5.567, 2, 95)],
    ),
    "Brazilian, every sight among the foresights": (
        "Ponto;Ré;AI;Vante;Cota\nRN1;1,200;101,200;;100,000\nE0;;;1,500;99,700\nE1;;;2,000;99,200\n"
        "E1;0,700;99,900;;\nRN2;;;1,100;98,800\n",
        [("RN1", "RN2", -1.2, 2, None)],
    ),
    "Portuguese, with ids under Ré and Vante": (
        "Ré;Vante;Leitura ré;Leitura vante\n101;1;1,500;1,200\n1;205;1,400;1,000\n",
        [("101", "205", 0.7, 2, None)],
    ),
    "Colombian, by abscissa": (
        "Punto;Abscisa;V+;V int;V-;Altura instrumental;Cota\nBM-1;K0+000;1,250;;;2601,250;2600,000\n"
        ";K0+020;;1,400;;;2599,850\nC#1;K0+060;2,010;;0,760;2602,500;2600,490\nBM-2;K0+130;;;1,115;;2601,385\n",
        [("BM-1", "BM-2", 1.385, 2, 130)],
    ),
    "French, in millimetres, with + and − under the difference": (
        """Points;Lectures;;Dénivelées;;Altitudes;Distances
;Arrière;Avant;+;-;;
R1;1524;;;;124,968;
1;1302;0987;537;;125,505;52
2;0845;1766;;464;125,041;48
R2;;2210;;1365;123,676;61
Somme;3671;4963;537;1829;;161
""",
        [("R1", "R2", -1.292, 3, 161)],
    ),
    "German, with single letters and a row for each sight": (
        "Pkt.\tZielweite\tR\tZ\tV\tΔh\tHöhe\nHP 7\t25\t1,372\t\t\t\t88,410\n"
        "K1\t12\t\t1,50\t\t-0,128\t88,282\n"
        "WP1\t26\t\t\t0,912\t0,588\t88,870\nWP1\t30\t1,655\t\t\t\t\nMB 3\t29\t\t\t1,208\t0,447\t89,317\n",
        [("HP 7", "MB 3", 0.907, 2, 110)],
    ),
    "German, with the readings between the points": (
        "Punkt;Rückblick;Vorblick;Höhe\nHP7;;;88,410\n;1,372;0,912;\nWP1;;;88,870\n;1,655;1,208;\nMB3;;;89,317\n",
        [("HP7", "MB3", 0.907, 2, None)],
    ),
    "Russian, black and red on two rows, with paired staffs": (
        """Журнал технического нивелирования;;;;;;;
№ станции;№ точек;Отсчёты по рейке, мм;;;Превышения, мм;;Отметки, м
;;задний;передний;промежуточный;вычисленные;средние;
1;2;3;4;5;6;7;8
1;Рп1;1234;0876;;358;;120,000
;Х1;5921;5665;;256;357;120,357
2;Х1;0655;1990;;-1335;;120,357
;Рп2;5442;6675;;-1233;-1334;119,023
Σ;;13252;15206;;-1954;-977;
""",
        [("Рп1", "Рп2", -0.977, 2, None)],
    ),
    "Russian, a row for each reading": (
        "Станция;Пикет;Задний;Передний;Промежуточный\n1;Рп5;1200;;\n;;5985;;\n;+40;;;1710\n;ПК1;;0800;\n;;;5583;\n"
        "2;ПК1;1500;;\n;;6285;;\n;Рп6;;1900;\n;;;6685;\n",
        [("Рп5", "Рп6", 0.001, 2, None)],
    ),
    "Chinese, a setup to two rows": (
        """测站,测点,水准尺读数(m),,高差(m),,高程(m),备注
,,后视,前视,+,-,,
1,BMA,1.453,,0.580,,32.815,已知
,TP1,,0.873,,,,
2,TP1,2.532,,0.770,,,
,TP2,,1.762,,,,
3,TP2,1.372,,,1.337,,
,BMB,,2.709,,,32.828,
计算检核,∑,5.357,5.344,1.350,1.337,,
""",
        [("BMA", "BMB", 0.013, 3, None)],
    ),
    "Chinese, two instrument heights": (
        "测站,点号,后视读数,前视读数,高差,平均高差\n1,BM1,1.134,,,\n,,1.011,,,\n,ZD1,,1.677,-0.543,\n,,,1.556,-0.545,-0.544\n"
        "2,ZD1,1.444,,,\n,,1.624,,,\n,BM2,,1.324,0.120,\n,,,1.508,0.116,0.118\n",
        [("BM1", "BM2", -0.426, 2, None)],
    ),
    "Chinese, black and red in columns": (
        "测段,起点,终点,后视距(m),前视距(m),后尺黑面,后尺红面,前尺黑面,前尺红面\n"
        "1,A,ZD1,37.4,37.6,1384,6171,0551,5239\n1,ZD1,B,37.4,37.5,1934,6621,2008,6796\n",
        [("A", "B", 0.8325 - 0.0745, 2, 149.9)],
    ),
    "Chinese, the fourth-order form": (
        """测站编号,点号,方向及尺号,水准尺读数,,K+黑-红,高差中数
,,,黑面,红面,,
1,BM1-ZD1,后,1384,6171,0,
,,前,0551,5239,-1,
,,后-前,833,932,1,832.5
2,ZD1-BM2,后,1934,6621,0,
,,前,2008,6796,-1,
,,后-前,-74,-175,1,-74.5
""",
        [("BM1", "BM2", 0.758, 2, None)],
    ),
    "a setup booked twice under one number": (
        "Setup,Point,BS,FS\n1,A,1.500,\n,B,,1.200\n1,A,1.610,\n,B,,1.312\n",
        [("A", "B", 0.299, 1, None)],
    ),
}
