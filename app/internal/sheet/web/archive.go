package web

import (
	"bytes"
	"encoding/base64"
	"errors"
	"html"
	"io"
	"mime"
	"mime/multipart"
	"net/mail"
	"regexp"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// sheetName finds the names that Excel lists on the first page, for the pages that follow.
var sheetName = regexp.MustCompile(`(?s)<x:ExcelWorksheet>\s*<x:Name>(.*?)</x:Name>`)

// ReadArchive reads a "single file web page" (MHTML), as SAP exports it, with a sheet for each page that has a table.
// decode turns a page in a declared encoding into UTF-8.
func ReadArchive(data []byte, decode func(page []byte, declared string) string) (*grid.Book, error) {
	pages, styles, err := unpack(data, decode)
	if err != nil {
		return nil, err
	}
	var cells grid.Builder
	var names [][]string
	found := false
	for _, page := range pages {
		if names == nil {
			names = sheetName.FindAllStringSubmatch(page, -1)
		}
		// Excel's frame and its strip of tabs are tables too.
		lower := strings.ToLower(page)
		if !strings.Contains(lower, "<table") || strings.Contains(lower, "<frameset") || strings.Contains(lower, `target="frsheet"`) {
			continue
		}
		name := ""
		if len(names) > 0 {
			name, names = html.UnescapeString(names[0][1]), names[1:]
		}
		seen, err := readPage(&cells, name, page, styles)
		if found = found || seen; err != nil {
			return nil, err
		}
	}
	return finish(&cells, found, nil)
}

func unpack(data []byte, decode func([]byte, string) string) (pages []string, styles styleSheet, err error) {
	message, err := mail.ReadMessage(bytes.NewReader(bytes.TrimLeft(data, "\ufeff \r\n")))
	if err != nil {
		return nil, styles, err
	}
	_, parameters, err := mime.ParseMediaType(message.Header.Get("Content-Type"))
	if err != nil {
		return nil, styles, err
	}
	if !bytes.Contains(data, []byte("--"+parameters["boundary"]+"--")) {
		return nil, styles, io.ErrUnexpectedEOF
	}
	parts := multipart.NewReader(message.Body, parameters["boundary"])
	for {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			return pages, styles, nil
		} else if err != nil {
			return nil, styles, err
		}
		var body io.Reader = part
		if strings.EqualFold(part.Header.Get("Content-Transfer-Encoding"), "base64") {
			body = base64.NewDecoder(base64.StdEncoding, part)
		}
		kind, parameters, _ := mime.ParseMediaType(part.Header.Get("Content-Type"))
		if kind != "text/html" && kind != "text/css" {
			continue
		}
		content, err := io.ReadAll(body)
		if err != nil {
			return nil, styles, err
		}
		if kind == "text/css" {
			styles.add(string(content))
		} else {
			pages = append(pages, decode(content, parameters["charset"]))
		}
	}
}
