package canvas

import (
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
)

// The sizes of a TrueType file's header and of an entry in its table directory.
const (
	headerBytes = 12
	entryBytes  = 16
)

// embeddable returns a font, or the first font of a collection (.ttc), as a file of its own with only
// the tables that a PDF needs. It refuses what gofpdf would panic on or complain of on standard output.
func embeddable(file []byte) ([]byte, error) {
	found := readTables(file)
	tables := map[string][]byte{}
	for tag, leastBytes := range map[string]int{
		"OS/2": 78, "cmap": 4, "glyf": 1, "head": 54, "hhea": 36, "hmtx": 4, "loca": 4, "maxp": 6, "name": 6, "post": 32,
	} {
		if tables[tag] = found[tag]; len(tables[tag]) < leastBytes {
			return nil, fmt.Errorf("it is not a whole TrueType font: table %q is missing", tag)
		}
	}
	for _, hinting := range []string{"cvt ", "fpgm", "prep"} {
		if found[hinting] != nil {
			tables[hinting] = found[hinting]
		}
	}
	const restricted, noSubsetOrBitmapOnly = 0x0002, 0x0300
	if rights := number(tables["OS/2"], 8, 2); rights&0xF == restricted || rights&noSubsetOrBitmapOnly != 0 {
		return nil, errors.New("its licence forbids embedding")
	}
	if tables["cmap"] = basicCharacterMap(tables["cmap"]); tables["cmap"] == nil || number(tables["name"], 0, 2) != 0 {
		return nil, errors.New("its character map or its names are in a format that gofpdf cannot read")
	}
	return writeTables(tables), nil
}

func readTables(file []byte) map[string][]byte {
	start := 0
	if string(part(file, 0, 4)) == "ttcf" {
		start = number(file, headerBytes, 4)
	}
	tables := map[string][]byte{}
	for i := range number(file, start+4, 2) {
		entry := part(file, start+headerBytes+i*entryBytes, entryBytes)
		tables[string(part(entry, 0, 4))] = part(file, number(entry, 8, 4), number(entry, 12, 4))
	}
	return tables
}

// basicCharacterMap keeps the one subtable that gofpdf reads, Unicode in format 4,
// so that a character counts as present only where gofpdf will find it.
func basicCharacterMap(table []byte) []byte {
	for i := range number(table, 2, 2) {
		record := part(table, 4+8*i, 8)
		platform, encoding, start := number(record, 0, 2), number(record, 2, 2), number(record, 4, 4)
		if (platform == 0 || platform == 3 && encoding == 1) && number(table, start, 2) == 4 {
			oneWindowsUnicodeRecord := []byte{0, 0, 0, 1, 0, 3, 0, 1, 0, 0, 0, 12}
			return append(oneWindowsUnicodeRecord, table[start:]...)
		}
	}
	return nil
}

// writeTables leaves the checksums and search hints 0: gofpdf works them out for the subset that it embeds.
func writeTables(tables map[string][]byte) []byte {
	file := make([]byte, headerBytes+entryBytes*len(tables))
	binary.BigEndian.PutUint32(file, 0x00010000)
	binary.BigEndian.PutUint16(file[4:], uint16(len(tables)))
	for i, tag := range slices.Sorted(maps.Keys(tables)) {
		entry := file[headerBytes+i*entryBytes:]
		copy(entry, tag)
		binary.BigEndian.PutUint32(entry[8:], uint32(len(file)))
		binary.BigEndian.PutUint32(entry[12:], uint32(len(tables[tag])))
		file = append(file, tables[tag]...)
		file = append(file, make([]byte, -len(file)&3)...)
	}
	return file
}

// part is nil where it would lie outside the data.
func part(data []byte, start, length int) []byte {
	if start < 0 || length < 0 || start > len(data)-length {
		return nil
	}
	return data[start : start+length]
}

// number reads a big-endian number, which is 0 outside the data.
func number(data []byte, start, length int) int {
	value := 0
	for _, b := range part(data, start, length) {
		value = value<<8 | int(b)
	}
	return value
}
