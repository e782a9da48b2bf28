// Command slitplan-cli does Slitplan's work without a window.
package main

import (
	"os"

	"slitplan/app/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:], os.Stdout, os.Stderr)) }
