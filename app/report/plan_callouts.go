package report

import (
	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
)

var positionStyle = canvas.Style{Size: 8, Bold: true, Align: canvas.Centre}

// callout names a run that has no room for its name, at the end of a leader line.
type callout struct {
	text   string
	anchor float64
}

// positions brackets each run below the bar with its letter. Strips too narrow to hold their width
// get it there too, or else in a callout, so that every strip keeps its dimension.
func (d *drawing) positions() flow.Block {
	var callouts []callout
	captions := make([]string, len(d.bands))
	for i := range d.bands {
		b := &d.bands[i]
		if b.run == nil {
			continue
		}
		full, room := b.position+": "+d.count(b.count)+" × "+d.ShortWidth(b.width), d.span(b.end()-b.start)
		switch {
		case d.fits(positionStyle, full, room-1):
			captions[i] = full
		case holdsUprightText(d.span(b.width)) && d.fits(positionStyle, b.position, room):
			captions[i] = b.position
		default:
			callouts = append(callouts, callout{full, d.x(b.start) + room/2})
		}
	}
	return flow.Stack(flow.Block{Height: bracketHeight, Draw: func(top float64) {
		for i := range d.bands {
			if d.bands[i].run != nil {
				d.drawBracket(&d.bands[i], captions[i], top)
			}
		}
	}}, d.callouts(callouts))
}

const bracketDrop = 1.3

func (d *drawing) drawBracket(b *band, caption string, top float64) {
	inset := min(0.35, d.span(b.end()-b.start)/4)
	left, right, y := d.x(b.start)+inset, d.x(b.end())-inset, top+bracketDrop
	d.c.Line(left, y, right, y, 0.2, canvas.Black)
	d.c.Line(left, y, left, top+0.6, 0.2, canvas.Black)
	d.c.Line(right, y, right, top+0.6, 0.2, canvas.Black)
	d.c.Text((left+right)/2, y+0.2, positionStyle, caption)
}

// callouts stand upright in a row below the brackets. More than fit the page's width are left to the table.
func (d *drawing) callouts(callouts []callout) flow.Block {
	style := uprightStyle.Aligned(canvas.Right)
	pitch, width := style.Leading(), d.span(d.cut.Roll.Width)
	if len(callouts) == 0 || float64(len(callouts))*pitch > width {
		return flow.Block{}
	}
	anchors, longest := make([]float64, len(callouts)), 0.0
	for i, c := range callouts {
		anchors[i], longest = c.anchor, max(longest, d.c.TextWidth(style, c.text))
	}
	places := spread(anchors, pitch, d.left+pitch/2, d.left+width-pitch/2)
	return flow.Block{Height: leaderHeight + longest + 1.5, Draw: func(top float64) {
		for i, c := range callouts {
			d.c.Line(c.anchor, top-bracketHeight+bracketDrop, c.anchor, top-1, 0.12, canvas.Black)
			d.c.Line(c.anchor, top-1, places[i], top+leaderHeight, 0.12, canvas.Black)
			d.c.TextUpwards(places[i], top+leaderHeight+0.4, style, c.text)
		}
	}}
}

// spread moves rising places apart until they are a pitch from each other, between least and most.
// It is the mean of pushing them to the right and to the left, so a crowd stays centred on its anchors.
func spread(anchors []float64, pitch, least, most float64) []float64 {
	last := len(anchors) - 1
	places, next := make([]float64, len(anchors)), least
	for i, anchor := range anchors {
		places[i] = min(max(anchor, next), most-float64(last-i)*pitch)
		next = places[i] + pitch
	}
	next = most
	for i := last; i >= 0; i-- {
		leftward := max(min(anchors[i], next), least+float64(i)*pitch)
		places[i], next = (places[i]+leftward)/2, leftward-pitch
	}
	return places
}
