package ui

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

var sheetExtensions = []string{
	".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".prn", ".xls", ".ods", ".fods", ".xml", ".htm", ".html", ".mht", ".mhtml",
}

func (w *Window) chooseFile(title string, extensions []string, chosen func(path string)) {
	w.dialogs.ChooseFile(dialogs.FileRequest{Title: title, Folder: w.work.Preferences().Folder, Extensions: extensions, OnChosen: chosen})
}

func (w *Window) chooseFileToWrite(title, name string, chosen func(path string)) {
	w.dialogs.ChooseFile(dialogs.FileRequest{
		Title: title, Folder: w.work.Preferences().Folder, Name: name, Extensions: []string{filepath.Ext(name)}, OnChosen: chosen,
	})
}

func (w *Window) chooseFileToOpen() {
	w.chooseFile(w.l.T("Open a workbook or a project"), slices.Concat(sheetExtensions, []string{project.Extension, ".json"}),
		func(path string) { w.openFiles([]string{path}, false) })
}

func (w *Window) chooseFileToImport(table model.Table) {
	w.chooseFile(w.importTitle(table), sheetExtensions, func(path string) {
		sheets := w.work.NewImport(true)
		sheets.AddFile(path, table)
		w.showImport(sheets)
	})
}

func (w *Window) importTitle(table model.Table) string {
	switch table {
	case model.TableStock:
		return w.l.T("Choose the file with the stock")
	case model.TableMachines:
		return w.l.T("Choose the file with the slitters")
	case model.TableSubstitutes:
		return w.l.T("Choose the file with the substitutes")
	}
	return w.l.T("Choose the file with the orders")
}

func (w *Window) dropped(_ fyne.Position, files []fyne.URI) {
	var paths []string
	for _, file := range files {
		paths = append(paths, filepath.FromSlash(file.Path()))
	}
	w.received(paths)
}

// received opens files that were dropped on the window, or opened from outside it.
func (w *Window) received(paths []string) {
	if w.dialogs.Blocking() || w.shop != nil {
		return
	}
	paint.CommitTyping(w.body)
	w.openFiles(paths, true)
}

// openFiles opens a project, or imports sheets. With join set, sheets join the import or the project on screen.
func (w *Window) openFiles(paths []string, join bool) {
	if i := slices.IndexFunc(paths, app.IsProject); i >= 0 {
		w.ifWorkIsSafe(func() { w.work.Open(paths[i], w.whenLoaded()) })
	} else if len(paths) > 0 {
		sheets := w.importToJoin(join)
		for _, path := range paths {
			sheets.AddFile(path, "")
		}
		w.showImport(sheets)
	}
}

func (w *Window) importToJoin(join bool) *app.Import {
	if join && w.importing != nil && w.importing.lacksTable() {
		return w.importing.sheets
	}
	return w.work.NewImport(join)
}

// whenLoaded blocks the window until the function that it returns is told of the project.
func (w *Window) whenLoaded() func([]model.Message, error) {
	done := w.dialogs.Wait(w.l.T("Reading…"))
	return func(warnings []model.Message, err error) {
		if done(); !w.failed(w.l.T("The file could not be opened"), err) {
			w.projectOpened()
			w.tell(w.l.T("Please note"), look.Caution, warnings)
		}
	}
}

func (w *Window) newProject() {
	w.ifWorkIsSafe(func() {
		w.work.NewProject()
		w.projectOpened()
	})
}

func (w *Window) closeProject() {
	w.ifWorkIsSafe(func() {
		w.work.Close()
		w.projectOpened()
	})
}

func (w *Window) openSample() {
	w.ifWorkIsSafe(func() {
		if !w.failed(w.l.T("The file could not be opened"), w.work.OpenSample()) {
			w.projectOpened()
		}
	})
}

// save goes on with then, which may be nil, only once the project is safely written.
func (w *Window) save(then func()) {
	if path := w.work.Path(); path != "" {
		w.saveTo(path, then)
	} else {
		w.saveAs(then)
	}
}

func (w *Window) saveAs(then func()) {
	w.chooseFileToWrite(w.l.T("Save the project"), w.work.ProjectFileName(), func(path string) { w.saveTo(path, then) })
}

func (w *Window) saveTo(path string, then func()) {
	done := w.dialogs.Wait(w.l.T("Writing…"))
	w.work.Save(path, func(err error) {
		if done(); w.failed(w.l.T("The file could not be saved"), err) {
			return
		}
		w.notifySaved(path, "")
		if then != nil {
			then()
		}
	})
}

// ifWorkIsSafe goes on once unsaved work has been saved or given up.
func (w *Window) ifWorkIsSafe(then func()) {
	if !w.work.Unsaved() {
		then()
		return
	}
	question := dialogs.Question(w.l.T("Save your work?"), w.l.T("\"{0}\" has changes that are not saved.", model.Text(w.work.Title())))
	question.Button(w.l.T("Save"), func() { w.save(then) })
	question.Button(w.l.T("Don't save"), then)
	question.Button(w.l.T("Cancel"), nil)
	w.dialogs.Show(question)
}

// quit waits for a file being written, and for the answer to a dialog about unsaved work.
func (w *Window) quit() {
	if w.dialogs.Busy() || w.dialogs.Blocking() && w.work.Unsaved() {
		return
	}
	paint.CommitTyping(w.body)
	w.ifWorkIsSafe(func() {
		preferences, size := w.work.Preferences(), w.window.Canvas().Size()
		preferences.WindowWidth, preferences.WindowHeight = size.Width, size.Height
		_ = w.work.SetPreferences(preferences) // not worth keeping the planner for
		w.work.Shutdown()
		w.window.Close()
	})
}

// offerRecovery offers the work that earlier runs left, one after another, until one is recovered.
func (w *Window) offerRecovery(left []app.Recovery, otherwise func()) {
	if len(left) == 0 {
		otherwise()
		return
	}
	work, when := left[0], model.Text(left[0].Time.Format("2006-01-02 15:04"))
	text := w.l.T("Slitplan was not closed properly. It kept a project that you had not saved yet, as it was at {0}.", when)
	if work.Origin != "" {
		text = w.l.T("Slitplan was not closed properly. It kept your changes to {0}, as they were at {1}.",
			model.Text(filepath.Base(work.Origin)), when)
	}
	next := func() { w.offerRecovery(left[1:], otherwise) }
	question := dialogs.Question(w.l.T("Recover your work?"), text)
	question.Button(w.l.T("Recover"), func() { w.work.Recover(work, w.whenLoaded()) })
	question.Button(w.l.T("Discard it"), func() { work.Discard(); next() })
	question.Button(w.l.T("Ask me next time"), next)
	w.dialogs.Show(question)
}
