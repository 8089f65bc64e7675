package derive

import "testing"

func TestAPanicIsAFault(t *testing.T) {
	decode := func() (err error) {
		defer catchPanic(&err)
		panic("out of range")
	}
	if got := FaultOf(decode()); got != Damaged {
		t.Errorf("the fault is %q", got)
	}
}
