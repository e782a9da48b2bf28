package sheet

import (
	"bytes"
	"strings"

	"slitplan/solver/model"
)

// Book is a file's sheets.
type Book struct {
	Sheets []*Sheet
	// Guess is set where the encoding of a text file could not be proven.
	Guess *Guess
	// Calculated counts the formulas that had no stored result and were worked out.
	Calculated int
}

// Recognise counts the known headers among the cells of a row. It picks a text's encoding and separator.
type Recognise func(cells []string) int

// IsWorkbook reports whether the data is a zip archive, as an xlsx file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Read tells the kind of file from its content, and reads it. An empty encoding is detected. The error is a Refusal.
func Read(data []byte, encoding string, recognise Recognise) (*Book, error) {
	if len(data) > MaxFileBytes {
		return nil, TooLarge()
	}
	if IsWorkbook(data) {
		return readWorkbook(data)
	}
	if err := refuseBinary(data); err != nil {
		return nil, err
	}
	text, guess := decode(data, encoding, recognise)
	if err := refuseText(text); err != nil {
		return nil, err
	}
	sheet, err := readText(text, recognise)
	if err != nil {
		return nil, err
	}
	return &Book{Sheets: []*Sheet{sheet}, Guess: guess}, nil
}

func saveAsWorkbook(kind model.Message) error {
	return Refusal{model.Say("This is {0}, which Slitplan cannot read. Open it in Excel, choose File > Save As, and pick \"Excel Workbook (*.xlsx)\".",
		kind)}
}

func refuseBinary(data []byte) error {
	compound := bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"))
	switch {
	case compound && bytes.Contains(data, wide("EncryptedPackage")), compound && bytes.Contains(data, wide("EncryptionInfo")):
		return Refusal{model.Say("The workbook is protected by a password. Open it in Excel, clear the password under File > Info > Protect Workbook, and save it as \"Excel Workbook (*.xlsx)\".")}
	case compound, isBareBIFF(data):
		return saveAsWorkbook(model.Say("an old Excel workbook (.xls)"))
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return Refusal{model.Say("This is a PDF file. Export the list from its source as xlsx or CSV.")}
	}
	return nil
}

// isBareBIFF recognises the formats up to Excel 4, which some ERP systems still write.
func isBareBIFF(data []byte) bool {
	return len(data) > 8 && data[0] == 0x09 && data[1] <= 0x08 && data[1]%2 == 0 &&
		data[2] <= 0x10 && data[2] >= 4 && data[2] != '\t' && data[2] != '\n' && data[2] != '\r' && data[3] == 0
}

func wide(ascii string) []byte { return []byte(strings.Join(strings.Split(ascii, ""), "\x00")) }

func refuseText(text string) error {
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 4096)]))
	has := func(part string) bool { return strings.Contains(start, part) }
	controls := 0
	for _, r := range start {
		if r > 0 && r < ' ' && !strings.ContainsRune("\t\n\r\f\x1a\x1b", r) {
			controls++
		}
	}
	switch markup := strings.HasPrefix(start, "<"); {
	case strings.Trim(text, " \t\r\n\x00") == "":
		return Refusal{model.Say("The file is empty. Export or save it again.")}
	case markup && (has("<html") || has("<table") && !has("<workbook") || has("<!doctype html") || has("<meta") || has("<style")),
		strings.HasPrefix(start, "mime-version:"):
		return saveAsWorkbook(model.Say("a web page (HTML), whatever its name says"))
	case markup && (has("<?xml") || has("<workbook")):
		return saveAsWorkbook(model.Say("an XML file"))
	case controls*50 > len(start):
		return Refusal{model.Say("This is neither a workbook nor a text table, or it is damaged. Save the list as xlsx or CSV.")}
	}
	return nil
}
