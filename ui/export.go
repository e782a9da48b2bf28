package ui

import (
	"path/filepath"

	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
)

func (w *Window) export(output app.Output) {
	choose := func(cuts []int) {
		w.chooseFileToWrite(w.exportTitle(output), w.work.FileName(output), func(path string) { w.exportTo(output, cuts, path) })
	}
	switch {
	case output == app.ReportWorkbook:
		w.ifCutsAreWanted(nil, func() { choose(nil) })
	case output.NeedsPlan():
		w.chooseCuts(choose)
	default:
		choose(nil)
	}
}

func (w *Window) exportTitle(output app.Output) string {
	return w.l.Text([...]model.Message{
		app.PlanPDF:        model.Say("Save the cutting plan"),
		app.LabelsPDF:      model.Say("Save the labels"),
		app.ReportWorkbook: model.Say("Save the report"),
		app.JobWorkbook:    model.Say("Save the stock and orders"),
		app.Template:       model.Say("Save the template"),
	}[output])
}

func (w *Window) exportTo(output app.Output, cuts []int, path string) {
	done := w.dialogs.Wait(w.l.T("Writing…"))
	w.work.ExportCuts(output, cuts, path, func(warnings []model.Message, err error) {
		if done(); !w.failed(w.l.T("The file could not be saved"), err) {
			w.notifySaved(path, path)
			w.window.Content().Refresh()
			w.tell(w.l.T("Please note"), look.Caution, warnings)
		}
	})
}

// notifySaved offers to open a file, unless that is "".
func (w *Window) notifySaved(path, toOpen string) {
	w.footer.notify(look.Good, w.l.T("Saved {0}", model.Text(filepath.Base(path))), toOpen)
}

func (w *Window) print(output app.Output) {
	w.chooseCuts(func(cuts []int) {
		done := w.dialogs.Wait(w.l.T("Writing…"))
		w.work.ExportCutsForPrinting(output, cuts, func(path string, warnings []model.Message, err error) {
			if done(); !w.failed(w.l.T("The plan could not be printed"), err) {
				w.footer.notify(look.Plain, w.l.T("Asking your PDF viewer to open it. Print from there."), "")
				w.view(path)
				w.tell(w.l.T("Please note"), look.Caution, warnings)
			}
		})
	})
}

// view opens a file in the program that the system has for it.
func (w *Window) view(path string) {
	go func() {
		if w.openInViewer(path) != nil {
			w.dispatch(func() {
				w.footer.clear()
				w.tell(w.l.T("The file could not be opened"), look.Bad, []model.Message{
					model.Say("No program opened {0}. Install a viewer, or open it by hand.", model.Text(path)),
				})
			})
		}
	}()
}
