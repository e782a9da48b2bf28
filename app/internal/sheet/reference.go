package sheet

import (
	"strconv"
)

// Letter names a column: 0 is "A".
func Letter(column int) string {
	name := ""
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

// Reference names a cell, such as "B3".
func Reference(column, row int) string { return Letter(column) + strconv.Itoa(row) }

// parseReference returns a row of 0 for what is not the name of a cell.
func parseReference(name string) (column, row int) {
	i := 0
	for ; i < len(name) && i < 3 && name[i]|0x20 >= 'a' && name[i]|0x20 <= 'z'; i++ {
		column = column*26 + int(name[i]|0x20-'a') + 1
	}
	row, err := strconv.Atoi(name[i:])
	if err != nil || row < 1 || column < 1 || column > maxColumns {
		return 0, 0
	}
	return column - 1, row
}
