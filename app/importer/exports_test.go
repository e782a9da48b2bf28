package importer_test

import "testing"

// TestWholeExports combines the habits that the other tests take one at a time.
func TestWholeExports(t *testing.T) {
	checkBooks(t, []bookCase{
		{"German store list", `== Deckblatt
Wochenplanung Längsteilanlage
== Lagerliste KW 51
Musterwerk GmbH - Lagerbestand Elektroband
Stand:|46000@dd.mm.yyyy

Pos.|Coil-Nr.|Lieferant|Güte|Abmessung||Gewicht [kg]||Lagerplatz|Bemerkung
||||Dicke|Breite|brutto|netto
1|C1|Nord|M0H|0,27|1.000,0|'4.250|'4.200|A 1|Kante prüfen
2|C2|||0,27|640,5|'1.900|1.850,5|A 2
|Summe M0H|||||6.150|6.050,5
3|C3|Süd|M4|0,30|1.250,0|'12.560|'12.500|B 1
|Gesamt|||||18.710|18.550,5

Erstellt von:|Lager
!merge E4:F4
!merge G4:H4
!merge C6:C7
!merge D6:D7
== Bedarf
Kunde|AB-Nr.|Pos.|Werkstoff|Stärke|Breite|Menge|ME|Liefertermin
P1|A1|10|M0H|0.27|120|1.5|to|46010@dd.mm.yy
P1|A2|20|m0h|0.27|49.78|800|kg|46010@dd.mm.yy
P2|A3|10|M 4|0.3|310|2250.5|kg|KW 3
`, want{warning: "totals were left out: 8, 10"}},
		{"American service centre", `== On Hand
Tag No|Heat No|Product|Gauge|Width (in.)|Lin Ft|Net Lbs|Gross Lbs|PIW|I.D.|O.D.|Cost/CWT|Whse Loc|Status
C1|H1|CRS|16 GA|48|2000|20000|20040|417|20|55|$42.50|B-4|Available
== Open Orders
Cust|SO #|Line|Part No|Product|Gauge|Slit Width (in.)|Width Tol|Ordered Lbs|Max Coil Wt|Max OD|Due
P1|A1|1|X-9|CRS|16ga|4 1/8|+/-.005|5000|2000|48|46010@m/d/yy
`, want{rolls: "C1 1219.2 9071.847", orders: "A1 104.775 2267.962"}},
		{"Chinese ledger", `== Sheet1
硅钢卷库存明细表
单位：吨
序号|捆包号|产地|牌号|规格|件数|重量|入库日期|备注
1|C1|北厂|B27R095|0.27*1000*C|1|4.2|46000@yyyy"年"m"月"d"日"
2|C2|北厂|B27R095|0.27*640.5*C|1|1.8505
3|C3|北厂|B30P105|0.3*1250*C|1|12.5
合计|||||3|18.5505
制表：仓库
!merge A1:I1
== Sheet2
客户名称|合同号|产地|牌号|规格(mm)|订货数量(吨)|交货日期
甲|A1|北厂|B27R095|0.27×120|1.5
甲|A2|北厂|b27r095|0.27×49.78|0.8
乙|A3|北厂|B30P105|0.30×310|2.2505
`, want{warning: "totals"}},
		{"French workshop", `== Feuil1
État du stock au 19/12

Réf. bobine|Nuance|Ép. (mm)|Largeur utile (mm)|Poids brut (t)|Poids net (t)|Empl.
C1|M4|0,27|1 000|4,25|4,2|A
C2|M4|0,27|640,5|1,9|1,8505|A
C3|M4|0,27|1 250|12,6|12,5|B
== Feuil2
Client|N° cde|Nuance|Épaisseur|Largeur à refendre|Qté commandée|Unité
P1|A1|M4|0.27|120|1500|kg
P1|A2|M4|0.27|49.78|800|kg
P2|A3|M4|0.27|310|2250.5|kg
`, want{}},
		{"Spanish and Portuguese", `== Hoja1
Código|Descripción|Calidad|Esp.|Ancho|Kg disponibles|Nº piezas
C1|Bobina|M4|0.27|1000|4200|1
C2|Bobina|M4|0.27|640.5|1850.5|1
C3|Bobina|M4|0.27|1250|12500|1
== Planilha1
Nº do pedido|Cliente|Qualidade|Espessura|Larg. (mm)|Peso necessário (kg)
A1|P1|M4|0.27|120|1500
A2|P1|M4|0.27|49.78|800
A3|P2|M4|0.27|310|2250.5
`, want{}},
		{"Turkish and Polish", `== Sayfa1
Sıra No|Rulo Barkod No|Kalite|Ebat|Brüt Kg|Net Kg|Giriş Tarihi
1|C1|M4|0,27X1000|4250|4200
2|C2|M4|0,27X640,5|1900|1850.5
3|C3|M4|0,27X1250|12600|12500
== Arkusz1
Lp.|Nr zlecenia|Gatunek stali|Grubość [mm]|Szerokość [mm]|Ilość zamówiona|J.m.|Termin realizacji
1|A1|M4|0.27|120|1500|kg
2|A2|M4|0.27|49.78|800|kg
3|A3|M4|0.27|310|2250.5|kg
`, want{}},
		{"paper mill", `== Reels
Reel ID|Paper type|Deckle (mm)|Diameter (mm)|Core (mm)|Reel length (m)|Reel weight (kg)
C1|Kraft|1000|1200|76|52500|4200
== Orders
Order ref|Paper type|Roll width (mm)|Roll diameter|Total metres
A1|kraft|120|800|100000
`, want{rolls: "C1 1000 4200", orders: "A1 120 960"}},
		{"the paper's terms", `== Objects
Object|Width [mm]|Length [m]|Specific weight [kg/m²]
C1|1000|2000|2.1
== Items
Item|Band width [mm]|Desired weight [kg]
` + orderRows, want{rolls: "C1 1000 4200"}},
		{"the job's own names", `== rolls
id|width_mm|weight_kg|count|material|loss_w_kg
C1|1000|4200|2|M0H 0.27|0.95
== orders
id|width_mm|weight_kg|max_weight_kg|material|group
A1|49.78|800|920|M0H 0.27|T1
== groups
id|max_loss_w_kg
T1|1
`, want{rolls: "C1 1000 4200 x2", orders: "A1 49.78 800-920"}},
		{"SAP in English", `== Sheet1
Material|Batch|Plant|SLoc|Unrestricted|BUn|In Quality Insp.|Thickness|Width
'000000000000100234|'0000004711|1000|'0001|4,200.000|KG|0|0.270|1,000.000
== Sheet2
Sales Doc.|Item|Material|Sold-to Party|Order Quantity|Confirmed Qty|SU|Thickness|Width
4500|10|100234|P1|1.5|1.5|TO|0.27|120
`, want{rolls: "0000004711 1000 4200", orders: "4500 120 1500"}},
		{"rolls as the orders' word", "== Stock\nID|Width|Weight\n" + rollRows + "== Customer rolls\nID|Roll width|Weight\n" + orderRows,
			want{}},
		{"units under an unknown header", stockSheet + "== Orders\nOrder|Width|Qty|VME\nA1|120|150|t\n", want{orders: "A1 120 150000"}},
		{"unit of all measures", "== Stock\nCoil|Width|Width unit|Weight|Weight unit\nC1|100|cm|4.2|t\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"stock reserved for orders",
			"== Tabelle1\nCoil|Breite|Gewicht|Auftrag|Kunde\nC1|1000|4200|A9|P1\n== Tabelle2\nAuftrag|Breite|Gewicht|Kunde\n" + orderRows,
			want{rolls: "C1 1000 4200"}},
		{"cut lengths of sheets", stockSheet + "== Orders\nOrder|Width|Length (mm)|Pcs|Weight\nA1|120|2000|300|1500\n",
			want{orders: "A1 120 1500"}},
		{"a quantity beside the weight", stockSheet + "== Orders\nOrder|Width|Qty|Weight (kg)\nA1|120|300|1500\n",
			want{orders: "A1 120 1500"}},
	})
}
