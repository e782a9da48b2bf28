package setting_test

import (
	"testing"

	"slitplan/app/importer/internal/setting"
	"slitplan/solver/model"
)

func TestLastWins(t *testing.T) {
	all := setting.List{{Flag: setting.Hidden, Value: "stock=skip"}, {Flag: setting.Hidden, Value: "include"},
		{Flag: setting.Hidden, Value: "orders=skip"}}
	for table, want := range map[model.Table]string{model.TableStock: "include", model.TableOrders: "skip"} {
		if got, _ := all.Last(setting.Hidden, table, ""); got != want {
			t.Errorf("%s: got %q, want %q", table, got, want)
		}
	}
}

func TestSettingsAreQuotedForTheShell(t *testing.T) {
	for header, want := range map[string]string{
		"B": "--map stock.width=B", "Width (mm)": `--map "stock.width=Width (mm)"`, `Width "`: `--map 'stock.width=Width "'`,
	} {
		if got := setting.ForField(setting.Map, model.TableStock, model.FieldWidth, header).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
