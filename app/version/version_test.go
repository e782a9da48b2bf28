package version

import (
	"os"
	"regexp"
	"testing"
)

func TestNumberIsThatOfFyneApp(t *testing.T) {
	metadata, err := os.ReadFile("../../FyneApp.toml")
	if err != nil {
		t.Fatal(err)
	}
	stated := regexp.MustCompile(`(?m)^Version = "(\d+\.\d+\.\d+)"`).FindSubmatch(metadata)
	if stated == nil || string(stated[1]) != Number {
		t.Errorf("Number is %s, but FyneApp.toml has %q", Number, stated)
	}
}
