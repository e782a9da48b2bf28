package sheet_test

import "testing"

func TestDelimitedText(t *testing.T) {
	for text, want := range map[string]string{
		"Roll;Width\r\n\r\nC1;640,5\r\n":             "1:Roll|Width\n3:C1|640,5",
		"sep=~\nRoll~Width\n=\"007\"~ 1 \u00a0000":   "2:Roll|Width\n3:007|1 000",
		"Roll,Width\n\"a,\"\"b\"\"\",48\"\n\",\"\n":  "1:Roll|Width\n2:a,\"b\"|48\"\n3:\"|\"",
		"Roll,Width\n\x1b[32mC1\x1b[0m,1":            "1:Roll|Width\n2:C1|1",
		"Roll\tGr\xf6\xdfe\nS\xfcd\t1\n":             "1:Roll|Größe\n2:Süd|1",
		"\xff\xfeR\x00o\x00l\x00l\x00\t\x00\xfc\x00": "1:Roll|ü",
	} {
		checkSheet(t, read(t, []byte(text)).Sheets[0], want)
	}
}

func TestWhatIsNoTable(t *testing.T) {
	for data, says := range map[string]string{"\t\r\n": "empty", "%PDF-1.7": "PDF", "\x01\x02\x03": "neither"} {
		checkRefused(t, []byte(data), says)
	}
}

func TestAlignedText(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"ruler": {`
Roll   Width   Weight kg
----  ------  ----------
C1      1000        4200`, "2:Roll|Width|Weight kg\n4:C1|1000|4200"},
		"gaps": {`
Stock list    19.12.2026

Roll     Grade     Width  Length  Weight  Remark
C1       DC01 1.5   1000            4200  two  dents
C2                 640,5    2000  12 500
Printed 19.12.2026 page 1`, "2:Stock list|19.12.2026\n4:Roll|Grade|Width|Length|Weight|Remark\n" +
			"5:C1|DC01 1.5|1000||4200|two dents\n6:C2||640,5|2000|12 500\n7:Printed 19.12.2026 page 1"},
		"tight columns": {`
Roll     Width Weight  Hall
C1000001  1000  14200  A
C2         640    900  B`, "2:Roll|Width|Weight|Hall\n3:C1000001|1000|14200|A\n4:C2|640|900|B"},
		"single spaces": {`
Roll Width (mm) Weight
C1 1000 4200
C2222 640.5 900`, "2:Roll|Width (mm)|Weight\n3:C1|1000|4200\n4:C2222|640.5|900"},
		"values beside their captions": {`
Roll   Width         Length        Weight
C1           1000                        4200
C2            640           2000          900`, "2:Roll|Width|Length|Weight\n3:C1|1000||4200\n4:C2|640|2000|900"},
		"wide characters": {`
Roll      Width  Length  Weight
东区东区   1000            4200
C2          640    2000     900`, "2:Roll|Width|Length|Weight\n3:东区东区|1000||4200\n4:C2|640|2000|900"},
		"two lists": {`
Roll  Width  Weight
C1     1000    4200

Customer name   Width   Weight
North Works       120      850`, "2:Roll|Width|Weight\n3:C1|1000|4200\n5:Customer name|Width|Weight\n6:North Works|120|850"},
		"unknown headers": {`
Tekercs  Szélesség  Súly
C1           640,5  4200`, "2:Tekercs|Szélesség|Súly\n3:C1|640,5|4200"},
		"a title above a separator": {"Roll Width Weight\nA;B;C\nC1; 1000 ; 4200", "1:Roll Width Weight\n2:A|B|C\n3:C1|1000|4200"},
	} {
		t.Run(name, func(t *testing.T) { checkSheet(t, read(t, []byte(c.text)).Sheets[0], c.want) })
	}
}
