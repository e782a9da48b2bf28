package memory

import (
	"runtime"
	"runtime/debug"
	"testing"
)

func TestLimitIsSetAgainAfterEachCollection(t *testing.T) {
	t.Setenv("GOMEMLIMIT", "")
	t.Setenv("GOGC", "")
	Economise()
	for range 2 {
		debug.SetMemoryLimit(2 * aimBytes)
		for tries := 0; debug.SetMemoryLimit(-1) != aimBytes; tries++ {
			if runtime.GC(); tries == 10_000 {
				t.Fatal("the limit was not set again")
			}
		}
	}
}

func TestLimitLeavesRoomAboveWhatIsInUse(t *testing.T) {
	if got := limitFor(3 << 30); got != 4<<30 {
		t.Errorf("got %d", got)
	}
}
