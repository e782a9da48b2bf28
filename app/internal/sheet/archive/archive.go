// Package archive opens the zip file around an xlsx or an ods workbook.
package archive

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
	"slitplan/solver/model"
)

const maxUnpackedBytes = 1 << 30

// Archive finds its parts whatever the case and the slashes of their names.
type Archive struct{ parts map[string]*zip.File }

// Open can trust the stated sizes, because archive/zip refuses to unpack more.
func Open(data []byte) (*Archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	a, unpacked := &Archive{map[string]*zip.File{}}, uint64(0)
	for _, file := range reader.File {
		if unpacked += min(file.UncompressedSize64, maxUnpackedBytes+1); unpacked > maxUnpackedBytes {
			return nil, grid.Refusal{
				Message: model.Say("Unpacked, the workbook is larger than the limit of 1 GB. Copy the stock and the orders into a new workbook."),
			}
		}
		a.parts[Key(file.Name)] = file
	}
	return a, nil
}

// Key is the same for all spellings of a part's name.
func Key(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Has reports whether there is such a part.
func (a *Archive) Has(name string) bool { return a.parts[Key(name)] != nil }

// Size is that of the unpacked part, or 0.
func (a *Archive) Size(name string) int {
	if file := a.parts[Key(name)]; file != nil {
		return int(file.UncompressedSize64)
	}
	return 0
}

// Read hands a part to a function.
func (a *Archive) Read(name string, read func(io.Reader) error) error {
	if !a.Has(name) {
		return fmt.Errorf("%s is missing", name)
	}
	part, err := a.parts[Key(name)].Open()
	if err != nil {
		return err
	}
	defer part.Close()
	return read(part)
}

// Walk visits the tags of a part.
func (a *Archive) Walk(name string, visit func(*tags.Tag) error) error {
	return a.Read(name, func(part io.Reader) error { return tags.Walk(part, visit) })
}
