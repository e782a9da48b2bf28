package parts

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// Banner is a message on a coloured band, with the buttons that act on it.
type Banner struct {
	*fyne.Container
	tone  look.Tone
	icon  *widget.Icon
	label *paint.Label
	lines *fyne.Container
}

// NewBanner returns a banner.
func NewBanner(tone look.Tone, text string, buttons ...fyne.CanvasObject) *Banner {
	b := &Banner{icon: widget.NewIcon(nil), label: Text("")}
	band := paint.NewSurface(fyne.Size{}, func(p *paint.Painter, box paint.Box) { p.Shape(box, theme.Color(b.tone.Wash()), 4) })
	b.lines = Column(4, Row(8, append([]fyne.CanvasObject{b.icon, Grow(b.label)}, buttons...)...))
	b.Container = container.NewStack(band, Inset(Gap, 6, b.lines))
	b.Set(tone, text)
	return b
}

// Set changes the message.
func (b *Banner) Set(tone look.Tone, text string) {
	b.tone = tone
	b.icon.SetResource(tone.Icon())
	b.label.SetText(text)
	b.Refresh()
}

// SetOffers replaces the lines below the message. Call Set after it.
func (b *Banner) SetOffers(offers ...fyne.CanvasObject) {
	b.lines.Objects = append(b.lines.Objects[:1:1], offers...)
}

// Offer is a line of a Banner: a sentence, and the button that acts on it.
func Offer(text string, button *Button) fyne.CanvasObject {
	return Row(8, Sized(theme.IconInlineSize(), 0, Row(0)), Grow(paint.NewParagraph(text, paint.Style{Bold: true})), button)
}

// Message is a line of a MessageList.
type Message struct {
	Tone look.Tone
	Text string
}

// MessageList shows any number of messages, each wrapped and marked with its tone.
type MessageList struct {
	*paint.List
	messages []Message
}

const (
	messageMargin = 12
	messageIndent = 14
)

// NewMessageList returns a list of these messages.
func NewMessageList(messages []Message) *MessageList {
	m := &MessageList{}
	m.List = paint.NewList(m.height, m.draw)
	m.Set(messages)
	return m
}

// Set replaces the messages.
func (m *MessageList) Set(messages []Message) {
	m.messages = messages
	m.SetCount(len(messages))
}

// Height is what the list needs at a width to show all, up to a greatest height.
func (m *MessageList) Height(width, greatest float32) (height float32) {
	for row := 0; row < len(m.messages) && height < greatest; row++ {
		height += m.height(row, width)
	}
	return min(height, greatest)
}

func (m *MessageList) height(row int, width float32) float32 {
	return paint.Style{}.Height(m.messages[row].Text, width-2*messageMargin-messageIndent) + 8
}

func (m *MessageList) draw(p *paint.Painter, row int, box paint.Box) {
	box = box.Inset(messageMargin, 4)
	radius := float32(4)
	if m.messages[row].Tone == look.Bad {
		radius = 0
	}
	p.Shape(paint.Box{X: box.X, Y: box.Y + 5, W: 8, H: 8}, theme.Color(m.messages[row].Tone.Ink()), radius)
	p.Paragraph(box.From(box.X+messageIndent), m.messages[row].Text, paint.Style{})
}
