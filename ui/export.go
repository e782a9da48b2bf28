package ui

import (
	"path/filepath"

	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/look"
)

func (w *Window) export(output app.Output) {
	choose := func() {
		w.chooseFileToWrite(w.exportTitle(output), w.work.FileName(output), func(path string) { w.exportTo(output, path) })
	}
	if output.NeedsPlan() {
		w.ifPlanIsWanted(choose)
	} else {
		choose()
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

func (w *Window) exportTo(output app.Output, path string) {
	done := w.dialogs.Wait(w.l.T("Writing…"))
	w.work.Export(output, path, func(warnings []model.Message, err error) {
		if done(); !w.failed(w.l.T("The file could not be saved"), err) {
			w.footer.notify(look.Good, w.l.T("Saved {0}", model.Text(filepath.Base(path))), path)
			w.window.Content().Refresh()
			w.tell(w.l.T("Please note"), look.Caution, warnings)
		}
	})
}

func (w *Window) print() {
	w.ifPlanIsWanted(func() {
		done := w.dialogs.Wait(w.l.T("Writing…"))
		w.work.ExportForPrinting(func(path string, warnings []model.Message, err error) {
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

// ifPlanIsWanted lets no out-of-date plan leave the program unnoticed.
func (w *Window) ifPlanIsWanted(then func()) {
	if !w.work.Outdated() {
		then()
		return
	}
	question := dialogs.Question(w.l.T("The plan is out of date"),
		w.l.T("The stock, the orders or the rules have changed since this plan was made. It shows none of those changes."))
	question.Button(w.l.T("Plan again"), w.solve)
	question.Button(w.l.T("Use the old plan"), then)
	question.Button(w.l.T("Cancel"), nil)
	w.dialogs.Show(question)
}
