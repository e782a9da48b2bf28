// Package web reads the tables of a web page, which many ERP systems export under the name .xls.
package web

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
	"slitplan/solver/model"
)

// deepest limits the tables within tables, and the marks.
const deepest = 50

var (
	unseen = []atom.Atom{atom.Script, atom.Style, atom.Title, atom.Noscript, atom.Noframes, atom.Textarea}
	breaks = []atom.Atom{atom.Br, atom.P, atom.Div, atom.Li, atom.Hr, atom.Caption, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6}
	voids  = []atom.Atom{atom.Br, atom.Hr, atom.Img, atom.Input, atom.Meta, atom.Link, atom.Wbr}
)

// page puts all tables on one sheet, one below the other, with the lines of text between them. A tree of the page
// would take many times the memory.
type page struct {
	cells  *grid.Builder
	styles styleSheet
	row    int
	tables []*table
	seen   bool
	// text is that of the open cell, or else of the line outside the cells.
	text grid.Rich
	// marks are the open elements that strike their text through or hide it, and those of the same name within them.
	marks []mark
}

type mark struct {
	name string
	look look
}

// Read reads a page from UTF-8.
func Read(source string) (*grid.Book, error) {
	var cells grid.Builder
	found, err := readPage(&cells, "", source, styleSheet{})
	return finish(&cells, found, err)
}

func finish(cells *grid.Builder, found bool, err error) (*grid.Book, error) {
	if err != nil {
		return nil, err
	}
	if !found {
		return nil, grid.Unsupported(model.Say("a web page (HTML) with no table in it"))
	}
	return cells.Book()
}

// readPage adds a sheet, and reports whether the page has a table.
func readPage(cells *grid.Builder, name, source string, styles styleSheet) (bool, error) {
	p := &page{cells: cells, styles: styles}
	cells.StartSheet(name, false)
	tokens := html.NewTokenizer(strings.NewReader(source))
	tokens.SetMaxBuf(tags.MostEntryBytes)
	for within := atom.Atom(0); cells.Err() == nil; {
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			return p.seen, p.end(tokens.Err())
		case html.TextToken:
			if within == atom.Style {
				p.styles.add(string(tokens.Text()))
			} else if !slices.Contains(unseen, within) {
				p.write(tokens.Text())
			}
		case html.StartTagToken, html.SelfClosingTagToken:
			token := tokens.Token()
			if within = token.DataAtom; kind == html.SelfClosingTagToken {
				within = 0
				tokens.NextIsNotRawText()
			}
			p.open(token, kind == html.SelfClosingTagToken)
		case html.EndTagToken:
			within = 0
			p.close(tokens.Token())
		}
	}
	return p.seen, cells.Err()
}

// end takes a page that stops within a row for one that was cut off.
func (p *page) end(err error) error {
	if !errors.Is(err, io.EOF) {
		return err
	}
	if t := p.table(); t != nil && t.inRow {
		return io.ErrUnexpectedEOF
	}
	for len(p.tables) > 0 {
		p.endTable()
	}
	p.endLine()
	return p.cells.Err()
}

func (p *page) table() *table {
	if len(p.tables) == 0 {
		return nil
	}
	return p.tables[len(p.tables)-1]
}

func (p *page) look() look {
	if len(p.marks) == 0 {
		return look{}
	}
	return p.marks[len(p.marks)-1].look
}

func (p *page) write(text []byte) {
	switch look := p.look(); {
	case look.hidden:
	case p.text.Len() > tags.MostEntryBytes:
		p.cells.Fail(tags.ErrTooLong)
	case look.struck:
		p.text.Add(text, grid.Struck)
	default:
		p.text.Add(text, grid.AsCell)
	}
}

func (p *page) open(token html.Token, closes bool) {
	look, t := p.styles.lookOf(token), p.table()
	switch name := token.DataAtom; {
	case name == atom.Table:
		p.startTable(look)
	case t != nil && (name == atom.Td || name == atom.Th):
		p.startCell(token, look)
	case t != nil && name == atom.Tr:
		p.startRow(look)
	case t != nil && (name == atom.Tbody || name == atom.Thead || name == atom.Tfoot):
		p.endRow()
		t.group = look
	case t != nil && name == atom.Col:
		span := spanOf(token, "span", grid.MaxColumns)
		if t.columns += span; look.hidden && len(p.tables) == 1 {
			p.cells.HideColumns(t.columns-span, t.columns-1)
		}
	default:
		p.openInline(token, look, closes)
	}
}

func (p *page) openInline(token html.Token, look look, closes bool) {
	name := token.DataAtom
	p.lineBreak(name)
	look.struck = look.struck || name == atom.S || name == atom.Strike || name == atom.Del
	// A comment of LibreOffice, a hint on pronunciation, a button and the choices of a list are not the cell's text.
	look.hidden = look.hidden || token.Data == "comment" || name == atom.Rt || name == atom.Button || name == atom.Select
	if !closes && !slices.Contains(voids, name) && (look.struck || look.hidden || len(p.marks) > 0) && len(p.marks) < deepest {
		p.marks = append(p.marks, mark{token.Data, look.within(p.look())})
	}
}

func (p *page) close(token html.Token) {
	switch name, t := token.DataAtom, p.table(); {
	case t != nil && name == atom.Table:
		p.endTable()
	case t != nil && (name == atom.Td || name == atom.Th):
		p.endCell()
	case t != nil && (name == atom.Tr || name == atom.Body || name == atom.Html):
		p.endRow()
	default:
		p.lineBreak(name)
		for i, mark := range slices.Backward(p.marks) {
			if mark.name == token.Data {
				p.marks = p.marks[:i]
				break
			}
		}
	}
}

func (p *page) lineBreak(name atom.Atom) {
	if t := p.table(); slices.Contains(breaks, name) && t != nil && t.inCell {
		p.write([]byte("\n"))
	} else if slices.Contains(breaks, name) {
		p.endLine()
	}
}

// endLine gives a text outside the cells, such as a title, a row of its own.
func (p *page) endLine() {
	if text := p.text.Text(); grid.Clean(text.All) != "" {
		p.row++
		p.cells.PutRuns(0, p.row, text, grid.Plain)
	}
	p.text.Reset()
}

func attribute(token html.Token, names ...string) string {
	for _, attribute := range token.Attr {
		if slices.Contains(names, attribute.Key) {
			return cmp.Or(attribute.Val, " ")
		}
	}
	return ""
}
