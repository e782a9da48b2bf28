package paint

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
)

// Press is a press of a mouse button, at a position on the whole sheet.
type Press struct {
	At, OnScreen                      fyne.Position
	Shift, Control, Double, Secondary bool
}

// Sheet scrolls over a drawing of any size, and draws only the part in view.
type Sheet struct {
	*container.Scroll
	OnPress func(Press)
	OnDrag  func(at fyne.Position)
	// OnRelease reports the end of a press or of a drag, and may report both.
	OnRelease func()
	extent    func(view fyne.Size) fyne.Size
	window    *window
}

// NewSheet returns a sheet. Both the view and what is drawn are in the coordinates of the whole sheet,
// as are the positions of the widgets that float over it.
func NewSheet(extent func(view fyne.Size) fyne.Size, draw func(p *Painter, view Box), floating ...fyne.CanvasObject) *Sheet {
	s := &Sheet{extent: extent}
	s.window = &window{sheet: s}
	s.window.Least = func(float32) fyne.Size { return fyne.Size{} }
	s.window.Draw = func(p *Painter, _ Box) {
		p.origin = s.Offset
		draw(p, s.View())
	}
	s.window.Extend(s.window)
	s.Scroll = container.NewScroll(nil)
	s.Content = container.New(sheetLayout{s}, append([]fyne.CanvasObject{s.window}, floating...)...)
	s.OnScrolled = func(fyne.Position) { s.redraw() }
	return s
}

// View is the visible part of the sheet.
func (s *Sheet) View() Box { return Box{s.Offset.X, s.Offset.Y, s.Size().Width, s.Size().Height} }

func (s *Sheet) redraw() {
	s.window.Move(s.Offset)
	if s.window.Size() != s.Size() {
		s.window.Resize(s.Size())
	}
	s.window.Refresh()
}

// Update draws the sheet again after its drawing, its extent or its size has changed.
func (s *Sheet) Update() {
	extent := s.extent(s.Size()).Max(s.Size())
	s.Offset.X = max(0, min(s.Offset.X, extent.Width-s.Size().Width))
	s.Offset.Y = max(0, min(s.Offset.Y, extent.Height-s.Size().Height))
	s.Content.Resize(extent)
	s.Base.Refresh()
	s.redraw()
}

// Reveal scrolls as little as brings the box into view.
func (s *Sheet) Reveal(box Box) {
	if view := s.View(); view.W > 0 && view.H > 0 {
		s.Offset = fyne.NewPos(min(box.X, max(view.X, box.Right()-view.W)), min(box.Y, max(view.Y, box.Bottom()-view.H)))
	}
	s.Update()
}

// Renderer renders a widget that consists of the sheet.
func (s *Sheet) Renderer() fyne.WidgetRenderer { return sheetRenderer{s} }

type sheetRenderer struct{ sheet *Sheet }

func (r sheetRenderer) Layout(size fyne.Size) {
	r.sheet.Resize(size)
	r.sheet.Update()
}

func (r sheetRenderer) Refresh()                     { r.sheet.Update() }
func (r sheetRenderer) MinSize() fyne.Size           { return r.sheet.MinSize() }
func (r sheetRenderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{r.sheet.Scroll} }
func (r sheetRenderer) Destroy()                     {}

type sheetLayout struct{ sheet *Sheet }

func (l sheetLayout) Layout([]fyne.CanvasObject, fyne.Size) {}
func (l sheetLayout) MinSize([]fyne.CanvasObject) fyne.Size { return l.sheet.extent(l.sheet.Size()) }

// window is the surface that follows the view. It times double clicks itself, because Fyne
// delays every single click on a widget that takes double ones.
type window struct {
	Surface
	sheet     *Sheet
	pressedAt fyne.Position
	pressed   time.Time
}

func (w *window) MouseDown(event *desktop.MouseEvent) {
	const doubleWithin, doubleDistance = 450 * time.Millisecond, 4
	at := event.Position.Add(w.sheet.Offset)
	moved := at.Subtract(w.pressedAt)
	secondary := event.Button == desktop.MouseButtonSecondary
	double := !secondary && time.Since(w.pressed) < doubleWithin && moved.X*moved.X+moved.Y*moved.Y < doubleDistance*doubleDistance
	if w.pressedAt, w.pressed = at, time.Now(); double || secondary {
		w.pressed = time.Time{}
	}
	if w.sheet.OnPress != nil {
		shift, control := event.Modifier&fyne.KeyModifierShift != 0, event.Modifier&fyne.KeyModifierShortcutDefault != 0
		w.sheet.OnPress(Press{at, event.AbsolutePosition, shift, control, double, secondary})
	}
}

func (w *window) Dragged(event *fyne.DragEvent) {
	if w.sheet.OnDrag != nil {
		corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(w.sheet.Scroll)
		w.sheet.OnDrag(event.AbsolutePosition.Subtract(corner).Add(w.sheet.Offset))
	}
}

func (w *window) MouseUp(*desktop.MouseEvent) { w.DragEnd() }

func (w *window) DragEnd() {
	if w.sheet.OnRelease != nil {
		w.sheet.OnRelease()
	}
}
