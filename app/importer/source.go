package importer

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Source is a loaded file or pasted text. It never changes, so it can be imported again and again.
type Source struct {
	name string
	book *sheet.Book
	// text is the content of a text file, kept to be read again in another encoding.
	text []byte
}

// Open loads a workbook or a text file. Its error is a Problem.
func Open(path string) (*Source, error) {
	name := filepath.Base(path)
	data, err := readLimited(path)
	if err != nil {
		return nil, refusal(name, err)
	}
	return Read(name, data)
}

func readLimited(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > sheet.MaxFileBytes {
		return nil, sheet.TooLarge()
	}
	return io.ReadAll(io.LimitReader(file, sheet.MaxFileBytes+1))
}

// Read loads a file's content; the name is for messages. Its error is a Problem.
func Read(name string, data []byte) (*Source, error) { return readAs(name, data, "") }

func readAs(name string, data []byte, encoding string) (*Source, error) {
	book, err := sheet.Read(data, encoding, meaning.CountHeaders)
	if err != nil {
		return nil, refusal(name, err)
	}
	source := &Source{name: name, book: book}
	if !sheet.IsWorkbook(data) {
		source.text = data
	}
	return source, nil
}

// Paste loads cells copied from a spreadsheet, with their header row. Its error is a Problem.
func Paste(text string) (*Source, error) { return Read("", []byte(text)) }

// SplitCells splits text copied from a spreadsheet into rows of cells.
func SplitCells(text string) [][]string {
	var rows [][]string
	for fields := range sheet.Records(text, '\t') {
		rows = append(rows, slices.Clone(fields))
	}
	return rows
}

func refusal(name string, err error) Problem {
	place := Place{File: name}
	if refused, ok := errors.AsType[sheet.Refusal](err); ok {
		return Problem{place, refused.Message}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return Problem{place, model.Say("There is no such file. Check its name and its folder.")}
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	return Problem{place, model.Say("The file cannot be read ({0}). If another program has it open, close it there.", model.Text(err.Error()))}
}
