package parallel

import "context"

// Do is Each for work that cannot fail, and is too short to need stopping.
func Do(n int, work func(i int)) {
	_ = Each(context.Background(), n, func(i int) error { work(i); return nil })
}
