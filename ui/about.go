package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"slitplan/app/version"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

func (w *Window) showAbout() {
	words := parts.Column(6,
		paint.NewLine(w.l.T("Version {0}", model.Text(version.Number)), paint.Style{Bold: true}),
		parts.Text(w.l.T("Plans the slitting of rolls into strips.")),
		parts.Hint(w.l.T("The search builds on \"An Evolutionary Stochastic-Local-Search Framework for One-Dimensional Cutting-Stock Problems\" by Chasparis, Rossbory and Haunschmid.")))
	dialog := &dialogs.Dialog{
		Title: w.l.T("About Slitplan"), Size: fyne.NewSize(480, 0),
		Body: parts.Row(16, parts.Sized(72, 72, widget.NewIcon(w.program.Icon())), parts.Grow(words)),
	}
	dialog.Button(w.l.T("OK"), nil)
	w.dialogs.Show(dialog)
}
