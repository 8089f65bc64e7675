package output

import (
	"bufio"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// inChild runs the calling test again in a process of its own, where child is its argument.
func inChild(t *testing.T, argument string) *exec.Cmd {
	command := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$", "-test.v")
	command.Env = append(os.Environ(), "VITRINE_TEST_CHILD="+argument)
	return command
}

var child = os.Getenv("VITRINE_TEST_CHILD")

func passes(t *testing.T, command *exec.Cmd) {
	t.Helper()
	out, err := command.CombinedOutput()
	if command.Process == nil || strings.Contains(string(out), "--- SKIP") {
		t.Skipf("skipped: not possible here: %v %s", err, out)
	} else if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}

func TestAKillAtAnyStepLeavesWholePagesAndIsFinishedNextTime(t *testing.T) {
	if home, left, isChild := strings.Cut(child, "|"); isChild {
		steps, _ := strconv.Atoi(left)
		_, err := tryBuild(filepath.Join(home, "public"), Options{CacheDir: home}, after, func() error {
			if steps--; steps < 0 {
				_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
				select {}
			}
			return nil
		})
		must(t, err)
		return
	}
	// What follows the kill: the same build, a change of mind, or something else again.
	for _, c := range []struct{ last, next files }{{before, after}, {before, before}, {before, files{"x.html": "x"}}, {nil, before}} {
		for steps := 0; ; steps++ {
			home := t.TempDir()
			dir, options, own := filepath.Join(home, "public"), Options{CacheDir: home}, files{}
			if c.last != nil {
				build(t, dir, options, c.last)
				own = usersOwn
			}
			put(t, dir, own)
			command := inChild(t, fmt.Sprintf("%s|%d", home, steps))
			out, err := command.CombinedOutput()
			if err == nil && steps > 5 {
				break
			} else if command.ProcessState.Exited() {
				t.Fatalf("not killed at step %d: %s", steps, out)
			}
			live := contents(t, dir)
			for _, site := range []files{c.last, after} {
				for path := range site {
					text, found := live[path]
					if inBoth := c.last[path] != "" && after[path] != ""; (found || inBoth) && (text == "" || text != c.last[path] && text != after[path]) {
						t.Fatalf("after a kill at step %d, %s is %q", steps, path, text)
					}
				}
			}
			build(t, dir, options, c.next)
			same(t, contents(t, dir), published(c.next, own))
		}
	}
}

func TestALiveBuildLocksOthersOutAndADeadOneDoesNot(t *testing.T) {
	if child != "" {
		must(t, fill(open(t, child, Options{}), before))
		fmt.Println("writing")
		_, _ = io.Copy(io.Discard, os.Stdin)
		return
	}
	dir := filepath.Join(t.TempDir(), "public")
	command := inChild(t, dir)
	stdin, err := command.StdinPipe()
	must(t, err)
	defer stdin.Close()
	stdout, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	for lines := bufio.NewScanner(stdout); lines.Scan() && lines.Text() != "writing"; {
	}
	was := state(t, dir)
	_, err = Open(dir, Options{})
	refused(t, err, "output-locked")
	same(t, state(t, dir), was)

	must(t, command.Process.Kill())
	_ = command.Wait()
	build(t, dir, Options{}, after)
	same(t, contents(t, dir), published(after, nil))
}

func TestRacingBuildsTakeTurns(t *testing.T) {
	if child != "" {
		for round := 0; round < 20; {
			site := []files{before, after}[(round+os.Getpid())%2]
			// Two holders of the lock would both try to make this folder.
			s, err := Open(child, Options{})
			if err != nil {
				refused(t, err, "output-locked")
				continue
			}
			must(t, os.Mkdir(child+"-held", 0o777))
			must(t, fill(s, site))
			must(t, os.Remove(child+"-held"))
			_, err = s.Commit()
			must(t, err)
			round++
		}
		return
	}
	dir := filepath.Join(t.TempDir(), "public")
	results := make(chan string)
	for range 3 {
		go func() {
			out, err := inChild(t, dir).CombinedOutput()
			if err == nil {
				out = nil
			}
			results <- string(out)
		}()
	}
	if failures := <-results + <-results + <-results; failures != "" {
		t.Fatal(failures)
	}
	if got := contents(t, dir); !maps.Equal(got, published(before, nil)) {
		same(t, got, published(after, nil))
	}
}

func TestAFileThatDoesNotFitStopsTheBuild(t *testing.T) {
	if child != "" {
		var limit syscall.Rlimit
		must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
		must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 4096, Max: limit.Max}))
		defer func() { must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit)) }()
		s := open(t, child, Options{})
		must(t, fill(s, after))
		refused(t, s.Produce("big.html", Key{}, func(w io.Writer) error {
			_, _ = w.Write(make([]byte, 2*bufferSize)) // a writer that ignores errors
			return nil
		}), "disk-full")
		_, err := s.Commit()
		refused(t, err, "disk-full")
		return
	}
	dir := t.TempDir()
	build(t, dir, Options{}, before)
	was := state(t, dir)
	passes(t, inChild(t, dir))
	same(t, state(t, dir), was)
}

func TestADiskThatFillsAtAnyPoint(t *testing.T) {
	if child == "" {
		command := inChild(t, t.TempDir())
		command.SysProcAttr = &syscall.SysProcAttr{Unshareflags: syscall.CLONE_NEWNS} // the mounts end with it
		passes(t, command)
		return
	}
	dir := filepath.Join(child, "public")
	for _, limit := range []string{"size=%dk", "nr_inodes=%d"} {
		if err := syscall.Mount("tmpfs", child, "tmpfs", 0, "size=1m,nr_inodes=1000"); err != nil {
			t.Skip(err)
		}
		build(t, dir, Options{}, before)
		was, failures := state(t, dir), 0
		for room := 1; ; room++ {
			if room > 2000 {
				t.Fatal("the build never fitted")
			} else if syscall.Mount("tmpfs", child, "tmpfs", syscall.MS_REMOUNT, fmt.Sprintf(limit, room)) != nil {
				continue // smaller than the last site
			}
			_, err := tryBuild(dir, Options{}, after, nil)
			if err == nil {
				break
			}
			failures++
			refused(t, err, "disk-full")
			same(t, state(t, dir), was)
		}
		if failures < len(after) {
			t.Errorf("%s: only %d failures", limit, failures)
		}
		same(t, contents(t, dir), published(after, nil))
	}
}

func TestAWebServerCanReadTheSiteWhateverTheUmask(t *testing.T) {
	home := t.TempDir()
	defer syscall.Umask(syscall.Umask(0o077))
	for _, site := range []files{before, after} {
		build(t, filepath.Join(home, "public"), Options{}, site)
	}
	must(t, filepath.Walk(filepath.Join(home, "public"), func(name string, info fs.FileInfo, err error) error {
		if err == nil && info.Mode() != 0o644 && info.Mode() != fs.ModeDir|0o755 {
			t.Errorf("%s has mode %v", name, info.Mode())
		}
		return err
	}))
}
