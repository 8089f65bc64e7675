package derive

import "testing"

func TestAPanicIsAFault(t *testing.T) {
	if got := FaultOf(catchPanic(func() error { panic("out of range") })); got != Damaged {
		t.Errorf("the fault is %q", got)
	}
}
