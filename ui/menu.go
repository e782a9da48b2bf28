package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"slitplan/app"
	"slitplan/app/crash"
	"slitplan/solver/model"
	"slitplan/ui/internal/paint"
)

// menu is the menu bar, and through it every shortcut.
type menu struct {
	*Window
	bar     *fyne.MainMenu
	enabled map[*fyne.MenuItem]func() bool
	recent  *fyne.MenuItem
	listed  []string
}

func newMenu(w *Window) *menu {
	m := &menu{Window: w, enabled: map[*fyne.MenuItem]func() bool{}}
	m.bar = fyne.NewMainMenu(m.fileMenu(), m.editMenu(), m.viewMenu(), m.planMenu(), m.helpMenu())
	w.window.SetMainMenu(m.bar)
	return m
}

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

func alt(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierAlt}
}

func (m *menu) onList() bool { return m.table() != nil || m.planShown() != nil }

func always() bool { return true }

// item returns a command. Fyne fires a shortcut even under a dialog or when its item is disabled, so the item checks.
func (m *menu) item(label string, keys fyne.Shortcut, enabled func() bool, run func()) *fyne.MenuItem {
	item := &fyne.MenuItem{Label: label, Shortcut: keys, Action: func() {
		if m.dialogs.Blocking() {
			return
		}
		if paint.CommitTyping(m.body); enabled() {
			m.failed(label, crash.Guard(func() error { run(); return nil }))
		}
	}}
	m.enabled[item] = enabled
	return item
}

// textItem returns a command that text being typed takes first: the menu gets every shortcut before the focus does.
func (m *menu) textItem(label string, keys fyne.Shortcut, enabled func() bool, run func()) *fyne.MenuItem {
	item := m.item(label, keys, enabled, run)
	command := item.Action
	item.Action = func() {
		if entry, typing := m.window.Canvas().Focused().(textEntry); typing && takes(entry, keys) {
			entry.TypedShortcut(keys)
		} else {
			command()
		}
	}
	m.enabled[item] = always // macOS drops the shortcut of a disabled item
	return item
}

type textEntry interface {
	paint.Typing
	fyne.Shortcutable
}

// takes leaves undo to the project once an entry's text has been committed.
func takes(entry textEntry, keys fyne.Shortcut) bool {
	switch keys.(type) {
	case *fyne.ShortcutUndo, *fyne.ShortcutRedo:
		field, commits := entry.(interface{ Pending() bool })
		return !commits || field.Pending()
	}
	return true
}

func (m *menu) fileMenu() *fyne.Menu {
	l, line := m.l, fyne.NewMenuItemSeparator
	export := func(label string, keys fyne.Shortcut, output app.Output, enabled func() bool) *fyne.MenuItem {
		return m.item(label, keys, enabled, func() { m.export(output) })
	}
	m.recent = m.item(l.T("Open recent"), nil, func() bool { return len(m.listed) > 0 }, func() {})
	m.recent.Action, m.recent.ChildMenu = nil, fyne.NewMenu("")
	exports := fyne.NewMenuItem(l.T("Export"), nil)
	exports.ChildMenu = fyne.NewMenu("",
		export(l.T("Cutting plan as PDF…"), ctrl(fyne.KeyE), app.PlanPDF, m.hasPlan),
		export(l.T("Report as Excel…"), ctrlShift(fyne.KeyE), app.ReportWorkbook, m.hasPlan),
		export(l.T("Labels as PDF…"), ctrlShift(fyne.KeyL), app.LabelsPDF, m.hasPlan),
		export(l.T("Stock and orders as Excel…"), nil, app.JobWorkbook, m.editing),
		export(l.T("Template for stock and orders…"), nil, app.Template, always))
	quit := fyne.NewMenuItem(l.T("Quit"), m.quit)
	quit.IsQuit, quit.Shortcut = true, ctrl(fyne.KeyQ)
	return fyne.NewMenu(l.T("File"),
		m.item(l.T("New project"), ctrl(fyne.KeyN), always, m.newProject),
		m.item(l.T("Open…"), ctrl(fyne.KeyO), always, m.chooseFileToOpen),
		m.recent,
		m.item(l.T("Import stock…"), nil, m.editing, func() { m.chooseFileToImport(model.TableStock) }),
		m.item(l.T("Import orders…"), nil, m.editing, func() { m.chooseFileToImport(model.TableOrders) }),
		m.item(l.T("Import slitters…"), nil, m.editing, func() { m.chooseFileToImport(model.TableMachines) }),
		line(),
		m.item(l.T("Save"), ctrl(fyne.KeyS), m.editing, func() { m.save(nil) }),
		m.item(l.T("Save as…"), ctrlShift(fyne.KeyS), m.editing, func() { m.saveAs(nil) }),
		exports,
		m.item(l.T("Print…"), ctrl(fyne.KeyP), m.hasPlan, func() { m.print(app.PlanPDF) }),
		m.item(l.T("Print labels…"), ctrlShift(fyne.KeyP), m.hasPlan, func() { m.print(app.LabelsPDF) }),
		line(),
		m.item(l.T("Close project"), ctrl(fyne.KeyW), m.editing, m.closeProject),
		quit)
}

func (m *menu) editMenu() *fyne.Menu {
	l, line, clipboard := m.l, fyne.NewMenuItemSeparator, m.program.Clipboard()
	onTable := func() bool { return m.table() != nil }
	return fyne.NewMenu(l.T("Edit"),
		m.textItem(l.T("Undo"), &fyne.ShortcutUndo{}, m.editing, m.undo),
		m.textItem(l.T("Redo"), &fyne.ShortcutRedo{}, m.editing, m.redo),
		line(),
		m.textItem(l.T("Cut"), &fyne.ShortcutCut{Clipboard: clipboard}, onTable, func() { m.table().cut() }),
		m.textItem(l.T("Copy"), &fyne.ShortcutCopy{Clipboard: clipboard}, onTable, func() { m.table().copy() }),
		m.textItem(l.T("Paste"), &fyne.ShortcutPaste{Clipboard: clipboard}, always, m.paste),
		m.textItem(l.T("Select all"), &fyne.ShortcutSelectAll{}, m.onList, m.selectAll),
		line(),
		m.item(l.T("Add line"), ctrl(fyne.KeyI), onTable, func() { m.table().addLine() }),
		m.item(l.T("Delete lines"), ctrl(fyne.KeyD), onTable, func() { m.table().deleteLines() }),
		m.item(l.T("Exclude or include lines"), ctrl(fyne.KeyK), onTable, func() { m.table().toggleExcluded() }),
		line(),
		m.item(l.T("Shop profile…"), nil, func() bool { return m.importing == nil && m.shop == nil }, m.editShop),
		m.item(l.T("Preferences…"), ctrl(fyne.KeyComma), func() bool { return m.importing == nil }, m.showPreferences))
}

func (m *menu) viewMenu() *fyne.Menu {
	l, onTable := m.l, func() bool { return m.table() != nil }
	goTo := func(label string, key fyne.KeyName, s step) *fyne.MenuItem {
		return m.item(label, ctrl(key), m.editing, func() { m.goTo(s) })
	}
	return fyne.NewMenu(l.T("View"),
		goTo(l.T("Stock"), fyne.Key1, stockStep), goTo(l.T("Orders"), fyne.Key2, ordersStep),
		goTo(l.T("Rules"), fyne.Key3, rulesStep), goTo(l.T("Plan"), fyne.Key4, planStep),
		fyne.NewMenuItemSeparator(),
		m.item(l.T("Search"), ctrl(fyne.KeyF), m.onList, m.focusSearch),
		m.item(l.T("Sort by this column"), ctrl(fyne.KeyT), onTable, func() { m.table().sortBy(m.table().grid.Cursor().Column) }))
}

func (m *menu) planMenu() *fyne.Menu {
	l, line := m.l, fyne.NewMenuItemSeparator
	onPlan := func() bool { return m.planShown() != nil }
	return fyne.NewMenu(l.T("Plan"),
		m.item(l.T("Update the plan"), ctrl(fyne.KeyU), m.hasPlan, m.update),
		m.item(l.T("Solve afresh"), ctrl(fyne.KeyR), m.canSolve, m.solve),
		m.item(l.T("Keep improving"), ctrlShift(fyne.KeyR), m.planIsCurrent, m.improve),
		m.item(l.T("Stop"), ctrl(fyne.KeyPeriod), func() bool { return m.work.Search() != nil }, m.work.Stop),
		line(),
		m.item(l.T("Lock or unlock"), ctrl(fyne.KeyL), onPlan, func() { m.planShown().toggleLock() }),
		m.item(l.T("Unlock all rolls"), nil, func() bool { return m.canSolve() && len(m.work.Job().Locked) > 0 }, m.unlockAll),
		m.item(l.T("Edit the layout…"), nil, onPlan, func() { m.planShown().editLayout() }),
		m.item(l.T("Cut earlier"), alt(fyne.KeyUp), onPlan, func() { m.planShown().shiftSelection(-1) }),
		m.item(l.T("Cut later"), alt(fyne.KeyDown), onPlan, func() { m.planShown().shiftSelection(1) }),
		m.item(l.T("Number the rolls anew"), nil, m.planIsCurrent, func() { m.planRefused(m.work.Renumber()) }),
		line(),
		m.item(l.T("Keep this plan to compare"), nil, m.hasPlan, m.keepPlan),
		m.item(l.T("Compare…"), ctrlShift(fyne.KeyC), m.canCompare, m.showComparison),
		line(),
		m.item(l.T("Book…"), ctrl(fyne.KeyB), m.hasPlan, m.showBooking),
		m.item(l.T("Record of bookings…"), ctrlShift(fyne.KeyB), func() bool { return m.editing() && len(m.work.Bookings()) > 0 },
			m.showBookings))
}

func (m *menu) helpMenu() *fyne.Menu {
	return fyne.NewMenu(m.l.T("Help"),
		m.item(m.l.T("Open the sample"), nil, always, m.openSample),
		m.item(m.l.T("About Slitplan"), nil, always, m.showAbout))
}

// refresh rebuilds the bar only when it has changed, because that is slow and closes an open menu.
func (m *menu) refresh() {
	changed := false
	if recent := m.work.Preferences().Recent; !slices.Equal(recent, m.listed) {
		for _, item := range m.recent.ChildMenu.Items {
			delete(m.enabled, item)
		}
		changed, m.listed, m.recent.ChildMenu.Items = true, recent, nil
		for _, path := range recent {
			m.recent.ChildMenu.Items = append(m.recent.ChildMenu.Items,
				m.item(path, nil, always, func() { m.openFiles([]string{path}, false) }))
		}
	}
	for item, enabled := range m.enabled {
		if item.Disabled == enabled() {
			changed, item.Disabled = true, !item.Disabled
		}
	}
	if changed {
		m.bar.Refresh()
	}
}
