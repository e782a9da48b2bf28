package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/project"
	"slitplan/app/shop"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// shopScreen asks which kind of shop this is, and edits the rules that new projects start with.
type shopScreen struct {
	ruleForm
	layout page
	draft  shop.Profile
	kinds  []*parts.Button
	origin *parts.Banner
	own    bool   // the values are no longer just our suggestions
	then   func() // follows the screen
}

// showShop shows the profile, or at the first start our suggestions, and then goes on.
func (w *Window) showShop(then func()) {
	s := &shopScreen{draft: shop.Suggested(shop.Kinds()[0]), origin: parts.NewBanner(look.Plain, ""), then: then}
	leave := w.l.T("Not now")
	if profile := w.work.Profile(); profile != nil {
		s.draft, s.own, leave = *profile, true, w.l.T("Cancel")
	}
	l := w.work.Locale()
	s.ruleForm = ruleForm{
		Window: w, l: l, set: s.setRule,
		text:  func(rule model.Field) string { return s.draft.Text(rule, l) },
		rules: func() model.Rules { return s.draft.Rules },
	}
	accept := parts.NewButton(l.T("Use these values"), theme.ConfirmIcon(), s.accept).Primary()
	s.layout = page{name: l.T("Shop profile"), body: s.sheet(), focus: accept, buttons: parts.Row(8,
		parts.NewButton(l.T("Load a file…"), nil, s.load).Flat(), parts.NewButton(l.T("Save to a file…"), nil, s.store).Flat(),
		parts.NewButton(leave, nil, s.leave), accept)}
	w.shop = s
	w.refresh()
}

func (s *shopScreen) sheet() fyne.CanvasObject {
	head := parts.Row(8, paint.NewLine(s.l.T("Which kind of shop is this?")+"  ", paint.Style{Size: look.Large, Bold: true}))
	for _, kind := range shop.Kinds() {
		button := parts.NewButton(s.l.Text(kind.Name()), nil, func() { s.suggest(kind) })
		s.kinds = append(s.kinds, button)
		head.Add(parts.Sized(180, 40, button))
	}
	left := parts.Column(parts.Gap, s.knivesSection(), parts.Section(s.l.T("Rests"), append(s.restLimits(), s.restsInWords())...))
	right := parts.Column(parts.Gap, s.runsSection(s.densityField()), parts.Section(s.l.T("Deliveries"), s.toleranceFields()...))
	sheet := parts.Column(parts.Gap, head, s.origin.Container, parts.Panes(parts.Gap, parts.Grow(left), parts.Grow(right)))
	return container.NewVScroll(parts.Inset(parts.Gap+4, parts.Gap, parts.Centred(1400, sheet)))
}

func (s *shopScreen) page() page { return s.layout }

func (s *shopScreen) refresh() {
	s.showValues()
	for i, kind := range shop.Kinds() {
		if s.kinds[i].Plain(); kind == s.draft.Kind {
			s.kinds[i].Primary()
		}
	}
	if s.own {
		s.origin.Set(look.Plain, s.l.T("New projects start with these values. To keep slitters, substitutes and prices too, set them under Rules and press \"Keep for new projects\"."))
	} else {
		s.origin.Set(look.Caution, s.l.T("These values are only our suggestions for such a shop. Correct them to what your slitter can do."))
	}
	s.footer.hint(s.l.T("You can change them later, under Edit."))
}

func (s *shopScreen) setRule(rule model.Field, typed string) error {
	defer s.showValues()
	return s.draft.Set(rule, typed, s.l)
}

// suggest keeps the slitters and the substitutes, of which we have none to suggest.
func (s *shopScreen) suggest(kind shop.Kind) {
	suggested := shop.Suggested(kind)
	suggested.Machines, suggested.Substitutes = slices.Clone(s.draft.Machines), slices.Clone(s.draft.Substitutes)
	s.replace(suggested, false)
}

func (s *shopScreen) replace(profile shop.Profile, own bool) {
	s.draft, s.own = profile, own
	s.dropRefused()
	s.Window.refresh()
}

func (s *shopScreen) load() {
	s.chooseFile(s.l.T("Load a shop profile"), []string{project.ProfileExtension}, func(path string) {
		if profile, warnings, err := project.LoadProfile(path); !s.failed(s.l.T("The file could not be opened"), err) {
			s.replace(profile, true)
			s.tell(s.l.T("Please note"), look.Caution, warnings)
		}
	})
}

func (s *shopScreen) store() {
	if s.hasRefusal() {
		return
	}
	s.chooseFileToWrite(s.l.T("Save the shop profile"), s.l.T("Shop profile")+project.ProfileExtension, func(path string) {
		if !s.failed(s.l.T("The file could not be saved"), project.SaveProfile(path, s.draft)) {
			s.notifySaved(path, "")
		}
	})
}

func (s *shopScreen) hasRefusal() bool {
	if s.refused() {
		s.footer.notify(look.Bad, s.l.T("Correct the entry marked in red."), "")
	}
	return s.refused()
}

func (s *shopScreen) accept() {
	if s.hasRefusal() {
		return
	}
	err := s.work.SetProfile(s.draft)
	if s.leave(); s.failed(s.l.T("The preferences could not be stored"), err) || !s.editing() {
		return
	}
	question := dialogs.Question(s.l.T("Use them in this project too?"),
		s.l.T("The profile would replace the rules, prices, slitters and substitutes of \"{0}\". You can undo that.",
			model.Text(s.work.Title())))
	question.Button(s.l.T("Use them here"), func() { s.work.ApplyProfile(s.draft) })
	question.Button(s.l.T("Only for new projects"), nil)
	s.dialogs.Show(question)
}

func (s *shopScreen) leave() {
	s.shop = nil
	s.Window.refresh()
	s.then()
}

func (w *Window) editShop() { w.showShop(func() {}) }

func (w *Window) keepRulesForShop() {
	if !w.failed(w.l.T("The preferences could not be stored"), w.work.SetProfile(w.work.ProfileOfProject())) {
		w.footer.notify(look.Good, w.l.T("New projects now start with these rules, prices, slitters and substitutes."), "")
	}
}
