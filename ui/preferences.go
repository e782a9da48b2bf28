package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/app/report"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/parts"
)

func (w *Window) showPreferences() {
	l, draft := w.l, w.work.Preferences()
	regions := []string{"", "en-US", "de-DE", "fr-FR", "de-CH"}
	numbers := []string{l.T("As the system does")}
	for _, region := range regions[1:] {
		numbers = append(numbers, locale.Locale{Region: region}.Number(1234.5, 1))
	}
	dialog := &dialogs.Dialog{Title: l.T("Preferences"), Size: fyne.NewSize(440, 0), Body: parts.Column(8,
		preference(l.T("Language"), &draft.Locale.Language, []locale.Language{locale.English, locale.German}, "English", "Deutsch"),
		preference(l.T("Units"), &draft.Locale.Units, []locale.Units{locale.Metric, locale.Imperial}, "mm, kg", "in, lb"),
		preference(l.T("Numbers"), &draft.Locale.Region, regions, numbers...),
		preference(l.T("Paper"), &draft.Paper, []report.Paper{report.A4, report.Letter}, "A4", "Letter"),
		preference(l.T("Appearance"), &draft.Theme, []app.Theme{"", app.Light, app.Dark}, l.T("As the system does"), l.T("Light"),
			l.T("Dark")))}
	dialog.Button(l.T("OK"), func() { w.setPreferences(draft) })
	dialog.Button(l.T("Cancel"), nil)
	w.dialogs.Show(dialog)
}

func preference[T ~string](name string, value *T, values []T, names ...string) fyne.CanvasObject {
	return parts.Labelled(name, "", parts.NewChoice(names, max(0, slices.Index(values, *value)), func(i int) { *value = values[i] }))
}

func (w *Window) setPreferences(preferences app.Preferences) {
	err := w.work.SetPreferences(preferences)
	w.applyTheme()
	if w.build(); w.shop != nil {
		w.showShop(w.shop.then) // in the new language and units
	}
	w.failed(w.l.T("The preferences could not be stored"), err)
}
