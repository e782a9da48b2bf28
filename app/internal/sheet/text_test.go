package sheet_test

import "testing"

func TestDelimitedText(t *testing.T) {
	for text, want := range map[string]string{
		"Roll;Width\r\n\r\nC1;640,5\r\n":             "1:Roll|Width\n3:C1|640,5",
		"sep=~\nRoll~Width\n=\"007\"~ 1 \u00a0000":   "2:Roll|Width\n3:007|1 000",
		"Roll,Width\n\"a,\"\"b\"\"\",48\"\n\",\"\n":  "1:Roll|Width\n2:a,\"b\"|48\"\n3:\"|\"",
		"Roll\tGr\xf6\xdfe\nS\xfcd\t1\n":             "1:Roll|Größe\n2:Süd|1",
		"\xff\xfeR\x00o\x00l\x00l\x00\t\x00\xfc\x00": "1:Roll|ü",
	} {
		checkSheet(t, read(t, []byte(text)).Sheets[0], want)
	}
}

func TestWhatIsNoTable(t *testing.T) {
	for data, says := range map[string]string{" \r\n": "empty", "%PDF-1.7": "PDF", "\x01\x02\x03": "neither"} {
		checkRefused(t, []byte(data), says)
	}
}
