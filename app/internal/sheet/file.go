package sheet

import (
	"bytes"
	"cmp"
	"errors"
	"regexp"
	"strings"

	"slitplan/app/internal/sheet/archive"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/ods"
	"slitplan/app/internal/sheet/text"
	"slitplan/app/internal/sheet/web"
	"slitplan/app/internal/sheet/xls"
	"slitplan/app/internal/sheet/xlsx"
	"slitplan/app/internal/sheet/xml2003"
	"slitplan/solver/model"
)

// startBytes is how much of a text is searched for its kind and its encoding.
const startBytes = 4096

// IsWorkbook reports whether the data is a zip archive, as an xlsx or an ods file is. No encoding changes how that is read.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Read tells the kind of file from its content, and reads it. An empty encoding is detected. The error is a Refusal.
func Read(data []byte, encoding string, recognise Recognise) (book *Book, err error) {
	err = grid.Guard(func() (err error) {
		book, err = read(data, encoding, recognise)
		return err
	})
	if refusal, ok := errors.AsType[Refusal](err); ok {
		return nil, refusal
	}
	if err != nil {
		return nil, Refusal{Message: model.Say("The workbook is damaged or incomplete ({0}). Export it again, or open it in Excel and save it as xlsx.",
			model.Text(Shorten(err.Error())))}
	}
	return book, nil
}

func read(data []byte, encoding string, recognise Recognise) (*Book, error) {
	switch {
	case len(data) > MaxFileBytes:
		return nil, TooLarge()
	case IsWorkbook(data):
		parts, err := archive.Open(data)
		if err != nil {
			return nil, err
		}
		if ods.Is(parts) {
			return ods.Read(parts)
		}
		return xlsx.Read(parts)
	case xls.Is(data):
		return xls.Read(data, encoding)
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return nil, Refusal{Message: model.Say("This is a PDF file. Export the list from its source as xlsx or CSV.")}
	}
	d := &decoder{encoding: encoding, recognise: recognise}
	book, err := d.read(data)
	if err == nil {
		book.Guess = d.guess
	}
	return book, err
}

// decoder reads the kinds of file that are text.
type decoder struct {
	encoding  string
	recognise Recognise
	guess     *Guess
}

var (
	declaredEncoding = regexp.MustCompile(`(?i)<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+)`)
	webArchive       = regexp.MustCompile(`(?i)^\W*mime-version:`)
	workbookRoot     = regexp.MustCompile(`<(\w+:)?workbook[\s>]`)
	webTag           = regexp.MustCompile(`<(!doctype html|html|head|body|table|meta|style|div|h\d|p|br|font|link|script|title)[\s>/]`)
)

// decode does not believe a text that claims to be UTF-8 or ASCII and is not.
func (d *decoder) decode(data []byte, declared string) string {
	if match := declaredEncoding.FindSubmatch(data[:min(len(data), startBytes)]); match != nil {
		declared = string(match[1])
	}
	if declared = strings.ToLower(declared); strings.HasPrefix(declared, "utf") || strings.HasSuffix(declared, "ascii") {
		declared = ""
	}
	content, guess := text.Decode(data, cmp.Or(d.encoding, declared), d.recognise)
	d.guess = cmp.Or(d.guess, guess)
	return content
}

func (d *decoder) read(data []byte) (*Book, error) {
	if webArchive.Match(data[:min(len(data), startBytes)]) {
		return web.ReadArchive(data, d.decode)
	}
	content := d.decode(data, "")
	start := strings.TrimSpace(content)
	start = strings.ToLower(start[:min(len(start), startBytes)])
	switch markup := strings.HasPrefix(start, "<"); {
	case strings.Trim(content, " \t\r\n\x00") == "":
		return nil, Refusal{Message: model.Say("The file is empty. Export or save it again.")}
	case markup && workbookRoot.MatchString(start):
		return xml2003.Read(strings.NewReader(content))
	case markup && strings.Contains(start, "<office:document"):
		return ods.ReadFlat(strings.NewReader(content))
	case markup && webTag.MatchString(start):
		return web.Read(content)
	case markup && strings.Contains(start, "<?xml"):
		return nil, grid.Unsupported(model.Say("an XML file"))
	case isBinary(start):
		return nil, Refusal{Message: model.Say("This is neither a workbook nor a text table, or it is damaged. Save the list as xlsx or CSV.")}
	}
	return text.Read(content, d.recognise)
}

func isBinary(start string) bool {
	controls := 0
	for _, r := range start {
		if r > 0 && r < ' ' && !strings.ContainsRune("\t\n\r\f\x1a\x1b", r) {
			controls++
		}
	}
	return controls*50 > len(start)
}
