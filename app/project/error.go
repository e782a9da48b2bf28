package project

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	"slitplan/solver/model"
)

// Error says why a file could not be read or written, and what to do about it.
type Error struct {
	Messages []model.Message // at least one
	cause    error
}

func (e *Error) Error() string {
	lines := make([]string, len(e.Messages))
	for i, message := range e.Messages {
		lines[i] = message.String()
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the system's error, if there was one.
func (e *Error) Unwrap() error { return e.cause }

func refusal(messages ...model.Message) *Error { return &Error{Messages: messages} }

func readError(path string, cause error) *Error {
	name := model.Text(path)
	message := model.Say("{0} cannot be read: {1}.", name, reason(cause))
	switch {
	case errors.Is(cause, fs.ErrNotExist):
		message = model.Say("There is no file {0}. Check its name and folder.", name)
	case errors.Is(cause, fs.ErrPermission):
		message = model.Say("You are not allowed to read {0}. Ask its owner for access, or for a copy.", name)
	}
	return &Error{[]model.Message{message}, cause}
}

func writeError(path string, cause error) *Error {
	name, folder := model.Text(filepath.Base(path)), model.Text(filepath.Dir(path))
	message := model.Say("{0} cannot be written: {1}.", name, reason(cause))
	switch {
	case isDiskFull(cause):
		message = model.Say("{0} cannot be written: the disk is full. Free some space, or save to another disk.", name)
	case isInUse(cause):
		message = model.Say("{0} is open in another program, such as Excel or a PDF viewer. Close it there, or save under another name.", name)
	case errors.Is(cause, fs.ErrNotExist):
		message = model.Say("{0} cannot be written: there is no folder {1}. Choose another folder.", name, folder)
	case errors.Is(cause, errReadOnly):
		message = model.Say("{0} is marked read-only. Save under another name.", name)
	case errors.Is(cause, errFolder):
		message = model.Say("{0} is a folder. Give the name of a file.", name)
	case errors.Is(cause, fs.ErrPermission):
		message = model.Say("{0} cannot be written: you are not allowed to write in {1}. Choose another folder.", name, folder)
	}
	return &Error{[]model.Message{message}, cause}
}

// reason leaves out the path that the system puts in its errors, which may be that of a temporary file.
func reason(err error) model.Text {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return model.Text(strings.TrimSuffix(err.Error(), "."))
}

// excerpt shortens a file's text for a message.
func excerpt(text string) model.Text {
	const longest = 60
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return model.Text(text)
}
