package importer_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"slitplan/app/importer"
)

func TestAColouredOrCommentedRollIsAskedAboutAndCanBeLeftOut(t *testing.T) {
	for question, mark := range map[string]func(*excelize.File) error{
		"marked by a colour: 3": func(file *excelize.File) error {
			red, err := file.NewStyle(&excelize.Style{Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FF0000"}}})
			if err != nil {
				return err
			}
			return file.SetCellStyle("Stock", "A3", "C3", red)
		},
		`Row 3 has the comment "sold"`: func(file *excelize.File) error {
			return file.AddComment("Stock", excelize.Comment{Cell: "A3", Text: "sold"})
		},
	} {
		file, err := excelize.OpenReader(bytes.NewReader(workbook(t, stockSheet+orderSheet)))
		if err != nil {
			t.Fatal(err)
		}
		var data bytes.Buffer
		if err := errors.Join(mark(file), file.Write(&data)); err != nil {
			t.Fatal(err)
		}
		input, o := importer.Input{Source: source(t, "book.xlsx", data.Bytes())}, importer.Options{AskDoubts: true}
		asked := importer.Import(o, input).Questions
		if len(asked) != 1 || !strings.Contains(asked[0].String(), question) {
			t.Fatalf("want %q, got %v", question, asked)
		}
		var outcomes []string
		for _, answer := range asked[0].Answers {
			answered := importer.Options{AskDoubts: true}
			for _, flag := range answer.Settings {
				if err := answered.Set(flag.Flag, flag.Value); err != nil {
					t.Fatal(err)
				}
			}
			rolls, _, _ := strings.Cut(planned(importer.Import(answered, input).Job), " / ")
			outcomes = append(outcomes, rolls)
		}
		if slices.Sort(outcomes); !slices.Equal(outcomes, []string{"1000 4200; 1250 12500", "1000 4200; 640.5 1850.5; 1250 12500"}) {
			t.Errorf("%s: the answers give %q", question, outcomes)
		}
	}
}
