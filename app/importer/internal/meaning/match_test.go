package meaning_test

import (
	"testing"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func TestBetterHeadersRankHigher(t *testing.T) {
	rank := func(header string, kind model.Table) (best int) {
		for _, m := range meaning.Matches(vocabulary.Parse(header), kind) {
			if m.Field == model.FieldWeight {
				best = max(best, m.Rank)
			}
		}
		return best
	}
	for kind, headers := range map[model.Table][]string{
		model.TableStock:  {"Net weight", "Weight", "Gross weight", "Tare weight"},
		model.TableOrders: {"Open weight", "Order weight", "Coil weight", "Stock weight"},
	} {
		for i := range headers[1:] {
			if rank(headers[i], kind) <= rank(headers[i+1], kind) {
				t.Errorf("%s: %q does not beat %q", kind, headers[i], headers[i+1])
			}
		}
	}
}

func TestTableNamed(t *testing.T) {
	for name, want := range map[string]model.Table{"Lager": model.TableStock, "Open orders": model.TableOrders, "Stock and orders": ""} {
		if got := meaning.TableNamed(name); got != want {
			t.Errorf("%q is %q, want %q", name, got, want)
		}
	}
}
