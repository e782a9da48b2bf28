package value

import (
	"fmt"
	"slices"
	"testing"

	"slitplan/solver/model"
)

func TestParseDay(t *testing.T) {
	for text, want := range map[string]model.Date{
		"2026-12-21": "2026-12-21", "2026/3/4 06:30": "2026-03-04", "2026-12-21T06:30:00Z": "2026-12-21", "20261221": "2026-12-21",
		"4.3.26": "2026-03-04", "21/12/2026": "2026-12-21", "12/21/26": "2026-12-21", "3/3/2026": "2026-03-03",
		"21-Dec-26": "2026-12-21", "Dec 21st, 2026": "2026-12-21", "4. März 2026": "2026-03-04", "1er juillet 2026": "2026-07-01",
		"21 de diciembre de 2026": "2026-12-21", "2026年12月21日": "2026-12-21",
		"3/4/2026": "", "30.2.2026": "", "KW 51": "", "ASAP": "", "1250": "", "21 Foo 2026": "", "": "",
	} {
		if day, _ := ParseDay(text); day.Under(UnknownOrder) != want {
			t.Errorf("%q gives %q, want %q", text, day.Under(UnknownOrder), want)
		}
	}
	if day, _ := ParseDay("3/4/2026"); day.Under(DayFirst) != "2026-04-03" || day.Under(MonthFirst) != "2026-03-04" {
		t.Errorf("3/4/2026 gives %+v", day)
	}
}

func TestParseBand(t *testing.T) {
	show := func(band Band) string {
		end := func(amount *Amount) string {
			if amount == nil {
				return ""
			}
			return fmt.Sprint(amount.Under(UnknownMark), amount.Unit)
		}
		return map[bool]string{true: "(", false: "["}[band.Above] + end(band.From) + " " + end(band.To) +
			map[bool]string{true: ")", false: "]"}[band.Below]
	}
	for want, texts := range map[string][]string{
		"(0.8 2]": {"0.8<T≤2.0", "0,8 < s <= 2", ">0.8 - 2", "over 0.8 up to 2", "über 0,8 bis 2", "0.8 < thickness ≤ 2",
			"> 0.8 and <= 2"},
		"[0.8 2]":     {"0.8-2", "0.8 ~ 2", "0.8 to 2", "from 0.8 to 2", "0.8≤t≤2"},
		"[0.8mm 2mm]": {"0.8 - 2 mm", "0.8mm-2mm"},
		"[0.8 2)":     {"0.8≤T<2", "0.8 - <2"},
		"[ 0.8]":      {"≤0.8", "T≤0.8", "up to 0.8", "max. 0.8", "0.8以下", "0.8"},
		"[ 0.8)":      {"<0.8", "under 0.8"},
		"(2.5 ]":      {">2.5", "T > 2.5", "above 2.5"},
		"[2.5 ]":      {"≥2.5", "2.5+", "2.5 and up", "ab 2,5", "2.5以上"},
		"refused":     {"thin", "", "1-2-3", "16 gauge steel", "≤"},
	} {
		for _, text := range texts {
			got := "refused"
			if band, ok := ParseBand(text); ok {
				got = show(band)
			}
			if got != want {
				t.Errorf("%q gives %s, want %s", text, got, want)
			}
		}
	}
}

func TestNamesReadBack(t *testing.T) {
	if got := ParseNames(" DC03 1,5, DC04;S235 | a、b;; "); !slices.Equal(got, []string{"DC03 1,5", "DC04", "S235", "a", "b"}) {
		t.Errorf("got %q", got)
	}
	awkward := []string{"a; b", "1,", ",1", `48"`, `"x"`, " a", "", "a\nb", `\`, "M4 0,30", "钢"}
	for _, first := range awkward {
		for _, second := range awkward {
			if names := []string{first, second}; !slices.Equal(ParseNames(JoinNames(names)), names) {
				t.Errorf("%q is written as %s", names, JoinNames(names))
			}
		}
	}
}
