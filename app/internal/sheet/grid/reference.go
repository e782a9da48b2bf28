package grid

import (
	"strconv"
	"strings"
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

// ParseReference returns a row of 0 for what is not the name of a cell.
func ParseReference(name string) (column, row int) {
	i := 0
	for ; i < len(name) && i < 3 && name[i]|0x20 >= 'a' && name[i]|0x20 <= 'z'; i++ {
		column = column*26 + int(name[i]|0x20-'a') + 1
	}
	row, err := strconv.Atoi(name[i:])
	if err != nil || row < 1 || row > LastRow || column < 1 || column > MaxColumns {
		return 0, 0
	}
	return column - 1, row
}

// ParseArea reads a name such as "A1:C3".
func ParseArea(name string) (area Area, ok bool) {
	first, last, _ := strings.Cut(name, ":")
	area.Left, area.Top = ParseReference(first)
	area.Right, area.Bottom = ParseReference(last)
	return area, area.Top > 0 && area.Bottom >= area.Top && area.Right >= area.Left
}
