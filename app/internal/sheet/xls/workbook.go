// Package xls reads the workbooks of Excel 5 to 2003, whose formats are called BIFF5 and BIFF8.
package xls

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/richardlehane/mscfb"
	"golang.org/x/text/encoding"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/text"
	"slitplan/solver/model"
)

const (
	compoundMark = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	mostStyles   = 1 << 16
)

// Is reports whether the data is a compound file, as an xls file is, or the bare records that some ERP systems write.
func Is(data []byte) bool {
	bare := len(data) > 8 && data[0] == 0x09 && data[1] <= 0x08 && data[1]%2 == 0 &&
		data[2] >= 4 && data[2] <= 0x10 && !strings.ContainsRune("\t\n\r", rune(data[2])) && data[3] == 0
	return bare || bytes.HasPrefix(data, []byte(compoundMark))
}

type workbook struct {
	stream []byte
	// unread keeps sheets that claim the same records from being read over and over.
	unread int
	// old is set before Excel 97, when texts had a code page.
	old      bool
	page     encoding.Encoding
	styles   grid.Styles
	formats  grid.Formats
	texts    grid.Texts
	entries  []entry
	cells    grid.Builder
	formulas formula.List
}

type entry struct {
	name   string
	start  int
	hidden bool
}

// Read reads a workbook. The named encoding, if any, serves where the file states none.
func Read(data []byte, encodingName string) (*grid.Book, error) {
	stream, err := streamOf(data)
	if err != nil {
		return nil, err
	}
	w := &workbook{stream: stream, unread: len(stream), page: text.EncodingOr1252(encodingName)}
	r := &record{stream: stream}
	if !r.next() || r.id != recordBOF {
		return nil, grid.Unsupported(model.Say("a workbook of Excel 4 or older (.xls)"))
	}
	const biff8, worksheet = 0x0600, 0x0010
	if w.old = r.u16() != biff8; r.u16() == worksheet {
		w.entries = []entry{{}}
	}
	if err := w.readGlobals(); err != nil {
		return nil, err
	}
	w.unread, w.formats, w.formulas.From1904 = len(stream), w.styles.Formats(), w.styles.From1904
	for _, entry := range w.entries {
		if err := w.readSheet(entry); err != nil {
			return nil, err
		}
	}
	return w.formulas.Finish(&w.cells)
}

// streamOf takes the records out of their container.
func streamOf(data []byte) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte(compoundMark)) {
		return data, nil
	}
	// Some writers leave out the padding of the last sector.
	const longestSector = 4096
	container, err := mscfb.New(bytes.NewReader(slices.Concat(data, make([]byte, longestSector))))
	if err != nil {
		return nil, err
	}
	var found *mscfb.File
	for _, file := range container.File {
		switch name := strings.ToLower(file.Name); {
		case len(file.Path) > 0:
		case name == "encryptedpackage" || name == "encryptioninfo":
			return nil, grid.Encrypted()
		case name == "workbook" || name == "book" && found == nil:
			found = file
		}
	}
	if found == nil {
		return nil, grid.NoWorkbook()
	}
	if found.Size > int64(len(data)) {
		return nil, io.ErrUnexpectedEOF
	}
	stream := make([]byte, found.Size)
	_, err = io.ReadFull(found, stream)
	return stream, err
}

// walk visits the records from a BOF to its EOF, without those of the charts in between.
func (w *workbook) walk(start int, visit func(*record) error) error {
	if start < 0 || start > len(w.stream) {
		return io.ErrUnexpectedEOF
	}
	r := &record{stream: w.stream[start:]}
	for depth := 0; r.next(); {
		switch {
		case r.id == recordBOF:
			depth++
		case depth == 0:
			return errors.New("a sheet has no start")
		case r.id == recordEOF:
			if depth--; depth > 0 {
				continue
			}
			if w.unread -= len(w.stream) - start - len(r.stream); w.unread < 0 {
				return errors.New("the sheets overlap")
			}
			return nil
		case depth == 1:
			if err := visit(r); err != nil {
				return err
			}
			if r.short {
				return errShort
			}
		}
	}
	return io.ErrUnexpectedEOF
}

func (w *workbook) readGlobals() error {
	styles := 0
	return w.walk(0, func(r *record) error {
		switch r.id {
		case recordFilePass:
			return grid.Encrypted()
		case recordSST:
			return w.readTexts(r)
		case recordCodePage:
			w.page = codePage(r.u16())
		case recordDate1904:
			w.styles.From1904 = r.u16() != 0
		case recordBoundSheet:
			const worksheet = 0
			if start, state, kind := r.u32(), r.u8(), r.u8(); kind == worksheet {
				w.entries = append(w.entries, entry{w.text(r, r.u8()).All, start, state&3 != 0})
			}
		case recordFont, recordFormat, recordXF:
			if styles++; styles > mostStyles {
				return errors.New("there are too many styles")
			}
			w.readStyle(r)
		}
		return nil
	})
}

func codePage(number int) encoding.Encoding {
	if number == 10_000 || number == 0x8000 {
		return text.EncodingOr1252("macintosh")
	}
	return text.EncodingOr1252("cp" + strconv.Itoa(number))
}

func (w *workbook) readStyle(r *record) {
	switch r.id {
	case recordFont:
		const struck, unusedFont = 8, 4
		if len(w.styles.Fonts) == unusedFont {
			w.styles.Fonts = append(w.styles.Fonts, grid.Font{})
		}
		r.skip(2)
		w.styles.Fonts = append(w.styles.Fonts, grid.Font{Struck: r.u16()&struck != 0, Colour: grid.PaletteColour(r.u16())})
	case recordFormat:
		if id := r.u16(); w.old {
			w.styles.AddCode(id, w.text(r, r.u8()).All)
		} else {
			w.styles.AddCode(id, w.text(r, r.u16()).All)
		}
	case recordXF:
		font, code := r.u16(), r.u16()
		w.styles.Add(code, font, w.fillOf(r))
	}
}

// fillOf reads the rest of a style.
func (w *workbook) fillOf(r *record) string {
	var pattern, colour int
	switch {
	case w.old && len(r.data) >= 8:
		r.skip(4)
		colour, pattern = r.u16()&0x7f, r.u16()&0x3f
	case !w.old && len(r.data) >= 16:
		r.skip(13)
		pattern, colour = r.u8()>>2, r.u8()&0x7f
	}
	if pattern == 0 {
		return ""
	}
	return grid.PaletteColour(colour)
}
