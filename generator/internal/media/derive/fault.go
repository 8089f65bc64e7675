package derive

import (
	"errors"
	"io/fs"
	"strings"

	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/pdf"
	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/media/transcript"
)

// Fault is why a file gave nothing, or less than it should. It is kept in the cache.
type Fault string

// The faults.
const (
	Damaged       Fault = "damaged"
	PartlyDamaged Fault = "partly"
	TooLarge      Fault = "too-large"
	TooLong       Fault = "too-long"
	Incomplete    Fault = "incomplete"
	AllBlack      Fault = "black"
	Locked        Fault = "locked"
	TooSlow       Fault = "too-slow"
	Unreadable    Fault = "unreadable"
)

// unsupported starts the fault of each form of picture that is not read.
const unsupported = "unsupported:"

// Message puts the fault into words.
func (f Fault) Message() message.Message {
	if form, is := strings.CutPrefix(string(f), unsupported); is {
		return message.Unsupported(picture.Unsupported(form))
	}
	return messages[f]
}

var messages = map[Fault]message.Message{
	Damaged: message.Damaged, PartlyDamaged: message.PartlyDamaged, TooLarge: message.TooLarge, TooLong: message.TooLong,
	Incomplete: message.Incomplete, AllBlack: message.AllBlack,
	Locked: message.Locked, TooSlow: message.TooSlow, Unreadable: message.Unreadable,
}

// FaultOf sorts an error from the reader of any format. It is "" for nil.
func FaultOf(err error) Fault {
	_, diskFailed := errors.AsType[*fs.PathError](err)
	form, isUnsupported := errors.AsType[picture.Unsupported](err)
	switch {
	case err == nil:
		return ""
	case errors.Is(err, pdf.ErrTooSlow):
		return TooSlow
	case diskFailed:
		return Unreadable
	case errors.Is(err, picture.ErrTooLarge):
		return TooLarge
	case errors.Is(err, transcript.ErrTooLarge):
		return TooLong
	case isUnsupported:
		return Fault(unsupported + form)
	case errors.Is(err, pdf.ErrLocked):
		return Locked
	}
	return Damaged
}

var errPanicked = errors.New("the decoder failed")

// catchPanic, when deferred, turns a decoder's panic into an error.
func catchPanic(err *error) {
	if recover() != nil {
		*err = errPanicked
	}
}
