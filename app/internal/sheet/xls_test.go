package sheet_test

import (
	"encoding/binary"
	"slices"
	"testing"
)

// record writes one of an xls file. An int takes two bytes.
func record(id uint16, fields ...any) []byte {
	var data []byte
	for _, field := range fields {
		switch field := field.(type) {
		case int:
			data = binary.LittleEndian.AppendUint16(data, uint16(field))
		case string:
			data = append(data, field...)
		default:
			data, _ = binary.Append(data, binary.LittleEndian, field)
		}
	}
	header := binary.LittleEndian.AppendUint16(binary.LittleEndian.AppendUint16(nil, id), uint16(len(data)))
	return append(header, data...)
}

// biff writes the bare records of a workbook with one sheet.
func biff(version int, globals, cells []byte) []byte {
	name := map[int]string{0x500: "\x01S", 0x600: "\x01\x00S"}[version]
	head := func(start int) []byte {
		return slices.Concat(record(0x809, version, 5, 0, 0), globals, record(0x85, uint32(start), 0, name), record(0x0a))
	}
	return slices.Concat(head(len(head(0))), record(0x809, version, 0x10, 0, 0), cells, record(0x0a))
}

func excel97() []byte {
	// The first text goes on in wide characters, and the characters of the second start in a record of their own.
	texts := slices.Concat(record(0xfc, uint32(2), uint32(2), 3, "\x00ab"), record(0x3c, "\x01\x1c\x4e", 1, "\x00"), record(0x3c, "\x00z"))
	return biff(0x600, texts, slices.Concat(
		record(0xfd, 0, 0, 0, uint32(0)), record(0xfd, 0, 1, 0, uint32(1)),
		record(0xbd, 1, 0, 0, int32(-5<<2|2), 0, int32(1234<<2|3), 0, uint32(0x3ff80000), 2),
		record(0x809, 0x600, 0x20), record(0x203, 0, 0, 0, 99.0), record(0x0a), // a chart
		record(0x06, 2, 0, 0, 0.0, 2, uint32(0), 9, "\x44", 1, 0xc002, "\x1e", 4, "\x05"), // C2*4, left to Excel
		record(0x06, 2, 1, 0, "\x00\x00\x00\x00\x00\x00\xff\xff", 0, uint32(0), 0), record(0x207, 2, "\x00ok"),
		record(0x205, 2, 2, 0, "\x2a\x01"),
	))
}

func excel95() []byte {
	styles := slices.Concat(record(0x42, 1250), record(0x22, 1), record(0x41e, 164, "\x050\" t\""), record(0xe0, 0, 164),
		record(0xe0, 0, 14))
	return biff(0x500, styles, slices.Concat(record(0x204, 0, 0, 0, 5, "Plze\xf2"), record(0x203, 0, 1, 0, 4.2),
		record(0x203, 0, 2, 1, 44052.0)))
}

func TestOldWorkbooks(t *testing.T) {
	checkSheet(t, read(t, excel97()).Sheets[0], "1:ab东|z\n2:-5|12.34|1.5\n3:6|ok|#N/A")
	checkSheet(t, read(t, excel95()).Sheets[0], "1:Plzeň|4.2[t]|2024-08-10")
	loneSheet := slices.Concat(record(0x809, 0, 0x10, 0, 0), record(0x204, 0, 0, 0, 2, "C1"), record(0x203, 0, 1, 0, 4.2), record(0x0a))
	checkSheet(t, read(t, loneSheet).Sheets[0], "1:C1|4.2")
	stale := biff(0x600, nil, slices.Concat(record(0x5e, 0), record(0x06, 0, 0, 0, 7.0, 0, uint32(0), 0)))
	checkSheet(t, read(t, stale).Sheets[0], "1:=")

	checkRefused(t, biff(0x600, record(0x2f, 1), nil), "password")
	checkRefused(t, record(0x409, 0, 0x10, 0), "Excel 4")
	checkRefused(t, biff(0x600, nil, record(0x203, 0, 0, 0)), "cut short")
}
