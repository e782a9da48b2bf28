package importer_test

import (
	"strings"
	"testing"

	"slitplan/solver/model"
)

// Each line holds the headers of the stock and of the orders. The sheets have no telling names.
const headersByLanguage = `
Coil No.|Coil Width|Net Wt. // Order #|Slit Width|Qty (kg)
COIL_ID|WIDTH_MM|WEIGHT_KG // ORDER_ID|WIDTH_MM|DEMAND_KG
coilId|widthMm|netWeight // orderNo|stripWidth|requiredWeight
Tag #|Wdth|Kgs // Sales Order|Finished width|Ordered weight
Master coil|Width¶(mm)|Weight¶(kg) // Job|Width¶[mm]|Required¶kg
Reel number|Reel width|Reel weight // PO|Mult width|Open qty kg
Lot|Width in mm|On hand (kg) // Work order|Width, mm|Weight, kg
Batch|Width|Unrestricted (KG) // Sales Document|Width|Order Quantity (KG)
CHARG|BREIT|NTGEW // VBELN|BREIT|NTGEW
Serial no|W (mm)|Mass // Customer order|W (mm)|Mass
Coil-Nr.|Bandbreite|Nettogewicht // Auftragsnummer|Spaltbreite|Auftragsgewicht
Charge|Breite [mm]|Frei verwendbar kg // Kundenauftrag|Breite [mm]|Menge [kg]
Rollennummer|Rollenbreite|Rollengewicht // Auftrags-Nr.|Schnittbreite|Bedarfsmenge in kg
Bund-Nr|Ist-Breite|Bestand (kg) // Bestellung|Sollbreite|Sollgewicht
RINGNUMMER|COILBREITE|COILGEWICHT // FERTIGUNGSAUFTRAG|STREIFENBREITE|GEWICHT
Mutterband|Breite mm|Restgewicht // Auftrag|Breite mm|offene Menge kg
N° bobine|Largeur (mm)|Poids net (kg) // N° de commande|Largeur de bande|Poids demandé
Numéro de lot|LAIZE|Masse // Commande|Largeur en mm|Quantité en kg
Bobine mère|Larg.|Pds net // Cde|Largeur refendue|Besoin (kg)
Nº de bobina|Ancho (mm)|Peso neto // Pedido|Ancho de fleje|Cantidad (kg)
Rollo|Anchura|Kilos // Nº Orden|Ancho de corte|Peso solicitado
Codice bobina|Larghezza|Peso netto // N. ordine|Larghezza nastro|Quantità (kg)
Rotolo|Largh. mm|Giacenza kg // Commessa|Largh. mm|Peso richiesto
Nº da bobina|Largura|Peso líquido // Encomenda|Largura da tira|Quantidade (kg)
Lote|Largura (mm)|Estoque (kg) // Ordem|Largura (mm)|Qtde kg
Nr kręgu|Szerokość [mm]|Waga netto // Nr zamówienia|Szerokość taśmy|Ilość [kg]
NUMER PARTII|SZEROKOSC|MASA // ZLECENIE|SZEROKOSC W MM|ZAPOTRZEBOWANIE KG
Zwój|Szer.|Ciężar // Zamówienie|Szer.|Waga w kg
Rulo No|Genişlik (mm)|Net Ağırlık // Sipariş No|Şerit Genişliği|Sipariş Miktarı (kg)
BOBİN NO|EN|AĞIRLIK // SİPARİŞ|EN (MM)|MİKTAR (KG)
Parti numarasi|Genislik|Agirlik // Is emri|Dilme eni|Talep kg
卷号|宽度|净重 // 合同号|分条宽度|需求重量
母卷编号|宽（毫米）|重量（公斤） // 订单编号|成品宽度(mm)|订货量(kg)
批次|幅宽|库存重量/kg // 工单号|宽度/mm|数量（千克）
鋼捲號|寬度|淨重 // 訂單號|寬度|重量
Coil / Rolle|Width / Breite|Weight / Gewicht // Order / Auftrag|Width / Breite|Weight / Gewicht
卷号¶Coil No.|宽度¶Width|重量¶Weight // 订单号¶Order|宽度¶Width|重量¶Weight`

func TestHeadersInEachLanguage(t *testing.T) {
	for line := range strings.Lines(strings.TrimSpace(headersByLanguage)) {
		stock, orders, _ := strings.Cut(strings.TrimSpace(line), " // ")
		t.Run(stock, func(t *testing.T) {
			want{}.check(t, importBook(t, "== Sheet1\n"+orders+"\n"+orderRows+"== Sheet2\n"+stock+"\n"+rollRows))
		})
	}
}

func TestSheetNamesInEachLanguage(t *testing.T) {
	for _, names := range [][2]string{{"Inventory", "Demand"}, {"Coils", "Strips"}, {"Lagerbestand", "Kundenaufträge"},
		{"Bobines", "Commandes"},
		{"Existencias", "Pedidos"}, {"Magazzino", "Ordini"}, {"Estoque", "Encomendas"}, {"Magazyn", "Zamówienia"}, {"Stok", "Siparişler"},
		{"库存表", "订单明细"}, {"Stock KW51", "Sheet2"}, {"Sheet1", "open_orders"}} {
		t.Run(names[0], func(t *testing.T) {
			want{}.check(t, importBook(t, "== "+names[1]+"\nID|Width|Weight\n"+orderRows+"== "+names[0]+"\nID|Width|Weight\n"+rollRows))
		})
	}
}

func TestRivalColumns(t *testing.T) {
	checkBooks(t, []bookCase{
		{"net beats gross", "== Stock\nCoil|Width|Gross weight|Tare weight|Net weight\nC1|1000|4250|50|4200\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"plain beats gross", "== Lager\nCoil|Breite|Bruttogewicht|Gewicht\nC1|1000|4250|4200\n" + orderSheet, want{rolls: "C1 1000 4200"}},
		{"bare net", "== Stock\n卷号|宽度|毛重|净重\nC1|1000|4250|4200\n" + orderSheet, want{rolls: "C1 1000 4200"}},
		{"gross alone", "== Stock\nCoil|Width|Peso bruto|Qty\nC1|1000|4250|1\n" + orderSheet,
			want{rolls: "C1 1000 4250", warning: "gross"}},
		{"empty net column", "== Stock\nCoil|Width|Net weight|Weight\nC1|1000||4200\n" + orderSheet, want{rolls: "C1 1000 4200"}},
		{"diameters", "== Stock\nID|OD|Coil #|Width tolerance|Width|Weight\n508|1200|C1|0.5|1000|4200\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"row counter", "== Stock\nNo.|Heat no|Coil no|Width|Weight\n1|H77|C1|1000|4200\n" + orderSheet, want{rolls: "C1 1000 4200"}},
		{"two units", "== Stock\nCoil|Width (mm)|Width (in)|Weight (kg)|Weight (lb)\nC1|1000|39.37|4200|9259\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"strip beats coil", stockSheet + "== Orders\nOrder|Coil width|Strip width|Coil weight|Weight\nA1|1000|120|4200|1500\n",
			want{orders: "A1 120 1500"}},
		{"demand beats stock", stockSheet + "== Orders\nOrder|Width|Stock (kg)|Demand (kg)\nA1|120|300|1500\n",
			want{orders: "A1 120 1500", warning: "may be a part"}},
		{"open beats ordered", stockSheet + "== Orders\nOrder|Width|Ordered kg|Delivered kg|Open kg\nA1|120|2000|500|1500\n",
			want{orders: "A1 120 1500", warning: "Open kg"}},
		{"quantity as count", "== Stock\nCoil|Width|Weight|Qty\nC1|1000|4200|3\n" + orderSheet, want{rolls: "C1 1000 4200 x3"}},
		{"number of rolls", "== Stock\nID|No. of rolls|Width|Weight each\nC1|1|1000|4200\nC2|2|900|4000\n" + orderSheet,
			want{rolls: "C1 1000 4200; C2 900 4000 x2"}},
		{"total weight", "== Lager\nCoil|Breite|Anzahl|Gesamtgewicht\nC1|1000|3|12600\n" + orderSheet, want{rolls: "C1 1000 4200 x3"}},
		{"each beats total", "== Stock\nID|Width|Rolls|Total weight|Unit weight\nC1|1000|3|12600|4200\n" + orderSheet,
			want{rolls: "C1 1000 4200 x3"}},
		{"numbered coils", "== Stock\nCoils|Width|Weight\n1|1000|4200\n2|900|4000\n" + orderSheet, want{rolls: "1 1000 4200; 2 900 4000"}},
		{"quantity repeats the weight", "== Stock\nCoil|Width|Quantity|Net weight\nC1|1000|4200|4200\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"pieces in an order", stockSheet + "== Orders\nOrder|Width|Pieces|Weight\nA1|120|3|1500\n", want{orders: "A1 120 1500"}},
		{"coils of a weight", stockSheet + "== Orders\nOrder|Width|Pieces|Weight per piece\nA1|120|3|500\n",
			want{orders: "A1 120 1500", warning: "10% more or less"}},
		{"bare quantity", stockSheet + "== Aufträge\nAuftrag|Breite|Menge\n" + orderRows, want{warning: "weight in kg"}},
		{"unknown word", "== Stock\nCoil|Width as rolled|Weight\n" + rollRows + orderSheet, want{warning: "Width as rolled"}},
		{"unknown id", "== Stock\nHU|Width|Weight\n" + rollRows + orderSheet, want{warning: `"HU" was read as "Id"`}},
		{"no id", "== Stock\nWidth|Weight\n1000|4200\n1000|4200\n" + orderSheet,
			want{rolls: "row 2 1000 4200; row 3 1000 4200", warning: "named after its row"}},
		{"SAP stock", "== Sheet1\nMATNR|WERKS|LGORT|CHARG|LABST|MEINS|SPEME|BREIT\n'000100|1000|'0001|C1|4.2|TO|0|1000\n" +
			"'000100|1000|'0001|C2|900|KG|0|640\n" +
			"== Sheet2\nVBELN|POSNR|MATNR|KWMENG|VRKME|BREIT|UEBTO\n'0045|10|100|1500|KG|120|10\n",
			want{rolls: "C1 1000 4200; C2 640 900", orders: "0045 120 1500-1650"}},
		{"SAP list", "== Data\nMaterial|Material Description|Plant|Storage Location|Batch|Base Unit of Measure|Unrestricted|" +
			"Value Unrestricted|Blocked|Width\nM1|Strip 0.27|1000|1|C1|KG|4200|9000|0|1000\n" +
			"== Orders\nOrder|Material|Width|Weight\nA1|M1|120|1500\n", want{rolls: "C1 1000 4200", orders: "A1 120 1500"}},
	})
}

func TestOptionalHeaders(t *testing.T) {
	const stock, orders = "C1|1000|4200|", "A1|120|1500|"
	for _, c := range []struct {
		table   model.Table
		field   model.Field
		cell    string
		headers string
	}{
		{"stock", "count", "2",
			"Count, Pcs, Stückzahl, Anzahl Rollen, Nombre de bobines, Unidades, Pezzi, Peças, Liczba sztuk, Adet, 卷数, 件数"},
		{"stock", "grade", "M4",
			"Steel grade, spec_name, Güte, Werkstoff, Nuance, Calidad, Qualità, Qualidade, Gatunek, Kalite, 牌号, 材质, 规格"},
		{"stock", "maker", "North", "Mill, Supplier, Hersteller, Fournisseur, Fabricante, Produttore, Fornecedor, Producent, Üretici, 钢厂"},
		{"stock", "thickness", "0.27",
			"Gauge, Thk (mm), Dicke, Blechstärke, Materialstärke, Épaisseur, Espesor, Spessore, Espessura, Grubość, Kalınlık, 厚度"},
		{"stock", "loss", "0.95",
			"loss_w_kg, Core loss, P1.7 (W/kg), Loss at 1.7 T 50 Hz, W/kg, Verlust, Pertes, Pérdidas, Perdite, Perdas, Stratność, " +
				"Kayıp, 铁损"},
		{"stock", "edge_trim", "5",
			"edge_trim_mm, Trim, Side trim per edge, Besäumung, Randbeschnitt, Chute de rive, Refile, Rifilo, Refilo, Kenar firesi, 切边"},
		{"stock", "kerf", "1", "kerf_mm, Knife width, Schnittfuge, Trait de coupe, Rzaz, Bıçak payı, 刀缝"},
		{"stock", "max_strips", "9", "max_strips, Max. number of strips, Max knives, Max. Streifen, Nombre max de bandes, 最大条数"},
		{"stock", "rest", "0-15; 60+",
			"rest_mm, Allowed rests, Rest, Zulässige Reste, Restbreite, Chutes autorisées, Restos permitidos, Dozwolone reszty, 允许余料"},
		{"stock", "length", "2000", "Length (m), Lauflänge, lfm, Longueur, Longitud, Lunghezza, Comprimento, Długość, Uzunluk, 长度"},
		{"stock", "price", "2.5",
			"price_per_kg, Price (€/kg), EUR/kg, Unit cost, Preis je kg, Prix, Precio, Prezzo, Preço, Cena, Birim fiyat, 单价"},
		{"stock", "location", "A-1",
			"Bin, Warehouse, Lagerplatz, Lager, LGORT, Emplacement, Ubicación, Almacén, Ubicazione, Localização, Lokalizacja, Konum, 库位"},
		{"stock", "use_first", "x", "use_first, Zuerst verwenden, Prioritaire, Usar primero, 优先使用"},
		{"stock", "excluded", "no", "Excluded, On hold, Gesperrt, Exclu, Bloqueado, Escluso, Hariç, 冻结"},
		{"orders", "max_weight", "1600",
			"max_weight_kg, Max. weight, Max kg, Höchstgewicht, Max. Menge, Poids maxi, Peso máximo, Peso massimo, Waga maks., " +
				"Azami ağırlık, 最大重量"},
		{"orders", "tolerance", "10",
			"Tolerance %, Tol., Over-delivery (%), Max. overrun %, Überlieferung, Mengentoleranz, Tolérance, Tolerancia, Tolleranza, " +
				"Tolerancja, Tolerans, 公差(%)"},
		{"orders", "max_coil", "500",
			"max_coil_kg, Max. coil weight, Max weight per coil, Max. Ringgewicht, Poids max bobine, Peso máximo por fleje, 最大卷重"},
		{"orders", "max_loss", "1", "max_loss_w_kg, Loss limit, Max. Verlust, Pertes max, 最大铁损"},
		{"orders", "priority", "high", "Prio, Priorität, Priorité, Prioridad, Priorità, Prioridade, Priorytet, Öncelik, 优先级"},
		{"orders", "", "0.1", "Width tolerance, Tolerance (mm), Breitentoleranz, Min. width, Customer"},
	} {
		for header := range strings.SplitSeq(c.headers, ", ") {
			text := "Roll|Width|Weight|" + header + "\n" + stock + c.cell
			other, at := "Order|Width|Weight\n"+orders, 0
			if c.table == model.TableOrders {
				text, other, at = "Roll|Width|Weight\n"+stock, "Order|Width|Weight|"+header+"\n"+orders+c.cell, 1
			}
			result := importTexts(t, text, other)
			if err := result.Err(); err != nil || result.Tables[at].Columns[3].Field != c.field {
				t.Errorf("%q in %s is %q, want %q; %v", header, c.table, result.Tables[at].Columns[3].Field, c.field, err)
			}
		}
	}
}
