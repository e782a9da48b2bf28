package dialogs

import (
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// FileRequest asks for the path of a file.
type FileRequest struct {
	Title  string
	Folder string
	// Name is suggested for a file to write. Without it, the file must exist.
	Name string
	// Extensions are those listed. A file to write gets the first.
	Extensions []string
	OnChosen   func(path string)
}

func (r FileRequest) saving() bool { return r.Name != "" }

// picker stands in for Fyne's dialog, which empties the chosen file before the program can write it safely.
type picker struct {
	FileRequest
	host           *Host
	dialog         *Dialog
	files          []file
	list           *paint.List
	location, name *parts.Entry
	trouble        *paint.Label
}

// ChooseFile asks for a path, and touches no file. It adds a missing extension, and asks before an overwrite.
func (h *Host) ChooseFile(request FileRequest) {
	request.Folder = nearestFolder(request.Folder)
	if !h.chooseNatively(request) {
		h.showPicker(request)
	}
}

func (h *Host) showPicker(request FileRequest) {
	l := h.Locale
	p := &picker{FileRequest: request, host: h, location: parts.NewEntry(""), name: parts.NewEntry("")}
	p.trouble = paint.NewParagraph("", paint.Style{Size: look.Small, Color: theme.ColorNameError})
	p.list = paint.NewList(func(int, float32) float32 { return 26 }, p.drawFile)
	p.list.OnSelect = func(row int) {
		if row != paint.None && !p.files[row].folder {
			p.name.SetText(p.files[row].name)
		}
	}
	p.list.OnOpen = func(row int) { p.choose(p.files[row].name) }
	p.location.OnSubmitted = p.choose
	p.name.SetText(request.Name)

	verb := l.T("Open")
	if request.saving() {
		verb = l.T("Save")
	}
	p.dialog = &Dialog{Title: request.Title, Body: p.body(), Size: fyne.NewSize(780, 520), Focus: p.name}
	p.dialog.Buttons = []*parts.Button{parts.NewButton(verb, nil, p.confirm)}
	p.dialog.Button(l.T("Cancel"), nil)
	p.enter(request.Folder)
	h.Show(p.dialog)
	p.name.SelectAll()
}

func (p *picker) body() fyne.CanvasObject {
	l := p.host.Locale
	all := places(l)
	shortcuts := paint.NewList(func(int, float32) float32 { return 28 }, func(painter *paint.Painter, row int, box paint.Box) {
		drawFolder(painter, box)
		painter.Text(box.From(box.X+iconRoom), all[row].name, paint.Style{})
	})
	shortcuts.SetCount(len(all))
	shortcuts.OnSelect = func(row int) {
		if row != paint.None {
			p.enter(all[row].path)
		}
	}
	up := parts.NewButton("", theme.MoveUpIcon(), func() { p.enter(filepath.Dir(p.Folder)) })
	return parts.Column(8,
		parts.Row(6, up, parts.Grow(p.location)),
		parts.Grow(parts.Panes(8, parts.Sized(160, 0, parts.Card(shortcuts)), parts.Grow(parts.Card(p.list)))),
		parts.Row(8, paint.NewLine(l.T("File name"), paint.Style{}), parts.Grow(p.name)),
		p.trouble)
}

const iconRoom = 34

func drawFolder(p *paint.Painter, row paint.Box) {
	x, y := row.X+12, row.Y+row.H/2
	p.Shape(paint.Box{X: x, Y: y - 6, W: 7, H: 4}, theme.Color(theme.ColorNamePrimary), 1)
	p.Shape(paint.Box{X: x, Y: y - 4, W: 15, H: 10}, theme.Color(theme.ColorNamePrimary), 1.5)
}

func (p *picker) drawFile(painter *paint.Painter, row int, box paint.Box) {
	const dateRoom = 130
	shown := p.files[row]
	if shown.folder {
		drawFolder(painter, box)
	} else {
		painter.Outline(paint.Box{X: box.X + 14, Y: box.Y + 6, W: 11, H: 14}, look.Muted, 1, 1.5)
		style := paint.Style{Size: look.Small, Color: look.Muted, Align: fyne.TextAlignTrailing}
		painter.Text(box.Inset(14, 0), shown.changed.Format("2006-01-02 15:04"), style)
	}
	box.W -= dateRoom
	painter.Text(box.From(box.X+iconRoom), shown.name, paint.Style{})
}

func (p *picker) enter(folder string) {
	files, err := listFolder(folder, p.Extensions)
	if err != nil {
		p.trouble.SetText(p.host.Locale.T("The folder {0} cannot be opened.", model.Text(folder)))
		return
	}
	p.Folder, p.files = folder, files
	p.trouble.SetText("")
	p.location.SetText(folder)
	p.list.Select(paint.None)
	p.list.SetCount(len(files))
	p.list.Reveal(0)
}

func (p *picker) confirm() {
	if row := p.list.Selected(); row != paint.None && p.files[row].folder && p.name.Text == p.Name {
		p.choose(p.files[row].name)
		return
	}
	p.choose(p.name.Text)
}

// choose takes a name in the present folder, or a whole path.
func (p *picker) choose(typed string) {
	path := strings.Trim(typed, `" `) // Windows copies paths in quotes
	if path == "" {
		return
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(p.Folder, path)
	}
	switch l := p.host.Locale; {
	case isFolder(path):
		if p.enter(filepath.Clean(path)); typed == p.name.Text {
			p.name.SetText(p.Name)
			p.name.SelectAll()
		}
	case !isFolder(filepath.Dir(path)):
		p.trouble.SetText(l.T("There is no folder {0}.", model.Text(filepath.Dir(path))))
	case p.saving():
		p.chooseToSave(withExtension(path, p.Extensions[0]))
	case !exists(path):
		p.trouble.SetText(l.T("There is no file {0} in this folder.", model.Text(filepath.Base(path))))
	default:
		p.finish(path)
	}
}

func (p *picker) chooseToSave(path string) {
	if exists(path) {
		p.host.confirmOverwrite(path, func() { p.finish(path) })
	} else {
		p.finish(path)
	}
}

func (h *Host) confirmOverwrite(path string, replace func()) {
	l := h.Locale
	question := Question(l.T("Replace the file?"), l.T("{0} already exists.", model.Text(filepath.Base(path))))
	question.Button(l.T("Replace"), replace)
	question.Button(l.T("Cancel"), nil)
	h.Show(question)
}

func (p *picker) finish(path string) {
	p.dialog.Close()
	p.OnChosen(path)
}

func withExtension(path, extension string) string {
	if strings.EqualFold(filepath.Ext(path), extension) {
		return path
	}
	return path + extension
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
