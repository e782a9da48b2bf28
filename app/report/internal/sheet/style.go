package sheet

import (
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// The colours, which stay apart when printed in grey.
const (
	darkBlue  = "1F3A5F"
	midBlue   = "3F6FA6"
	darkRed   = "B3261E"
	lightGrey = "D0D5DB"
	white     = "FFFFFF"
)

const textCode = "@"

type role int

const (
	plainRole role = iota
	bodyRole       // a cell of a table
	headerRole
	titleRole
	headingRole
	alertRole
)

type style struct {
	role  role
	code  string // the number format
	right bool
}

func (b *Book) style(s style) int {
	id, known := b.styles[s]
	if !known {
		var err error
		id, err = b.file.NewStyle(s.definition())
		b.check(err)
		b.styles[s] = id
	}
	return id
}

func (s style) definition() *excelize.Style {
	font := excelize.Font{Family: "Calibri", Size: 11}
	definition := excelize.Style{Font: &font, Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "left"}}
	if s.right {
		definition.Alignment.Horizontal = "right"
	} else if s.role == bodyRole || s.role == headerRole {
		definition.Alignment.Indent = 1 // away from a number on its left
	}
	if s.code != "" {
		definition.CustomNumFmt = &s.code
	}
	switch s.role {
	case bodyRole:
		definition.Border = []excelize.Border{{Type: "bottom", Color: lightGrey, Style: 1}}
		definition.Alignment.WrapText = s.code == textCode
	case headerRole:
		font.Bold, font.Color, definition.Fill = true, white, solid(darkBlue)
		definition.Alignment.WrapText = true
		definition.Border = []excelize.Border{{Type: "left", Color: white, Style: 1}}
	case titleRole:
		font.Bold, font.Size, font.Color = true, 18, darkBlue
	case headingRole:
		font.Bold, font.Size, font.Color = true, 13, darkBlue
	case alertRole:
		font.Bold, font.Size, font.Color, definition.Fill = true, 13, white, solid(darkRed)
	}
	return &definition
}

func solid(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}

// styled returns the cell as excelize takes it.
func (b *Book) styled(cell Cell, r role, format Format) excelize.Cell {
	switch {
	case cell.isDate && cell.hasTime():
		return excelize.Cell{StyleID: b.style(style{r, b.setup.DateCode + " hh:mm", true}), Value: cell.number}
	case cell.isDate:
		return excelize.Cell{StyleID: b.style(style{r, b.setup.DateCode, true}), Value: cell.number}
	case cell.isNumber:
		return excelize.Cell{StyleID: b.style(style{r, format.code(), true}), Value: cell.number}
	case cell.text != "":
		return excelize.Cell{StyleID: b.style(style{r, textCode, false}), Value: b.fitting(cell.text)}
	}
	return excelize.Cell{StyleID: b.style(style{role: r})}
}

// fitting cuts a text that is too long for a cell, which excelize would do unseen.
func (b *Book) fitting(text string) string {
	if len(text) <= excelize.TotalCellChars {
		return text
	}
	units := utf16.Encode([]rune(text))
	if len(units) <= excelize.TotalCellChars {
		return text
	}
	b.shortened = append(b.shortened, text)
	return string(utf16.Decode(units[:excelize.TotalCellChars-1])) + "…"
}
