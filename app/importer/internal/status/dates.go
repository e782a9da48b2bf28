package status

import (
	"time"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// dated asks about rolls whose date lies on the other side of today from the others': they may have expired, or not have come in yet.
func (r *review) dated(c *columns.Column) bool {
	if r.Kind != model.TableStock {
		return false
	}
	past, coming := &group{}, &group{}
	today := time.Now().Format(time.DateOnly)
	for i := range r.Rows {
		cell := c.At(&r.Rows[i])
		switch moment, isDate := cell.Time(); {
		case fields.IsBlank(cell):
		case !isDate:
			return false
		case moment.Format(time.DateOnly) < today:
			past.add(&r.Rows[i])
		case moment.Format(time.DateOnly) > today:
			coming.add(&r.Rows[i])
		}
	}
	expires := c.Says(vocabulary.Expiry)
	odd, message := coming, model.Say("These rows have a date still to come in \"{0}\": {1}. Should they be planned?", c.Name(), notice.RowList(coming.rows))
	if expires || c.Phrase.Unknown > 0 && len(past.rows) < len(coming.rows) {
		odd, message = past, model.Say("These rows have a date in the past in \"{0}\": {1}. Should they be planned?", c.Name(), notice.RowList(past.rows))
	}
	if len(odd.rows) == 0 || len(odd.rows) == len(r.Rows) && !expires {
		return false
	}
	c.Used = true
	r.settleEntries(true, c, odd, message)
	return true
}
