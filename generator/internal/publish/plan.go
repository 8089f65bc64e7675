package publish

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/publish/server"
)

// Plan is what would make a target equal to a site.
type Plan struct {
	// The counts leave out Vitrine's own lists.
	Added, Changed, Removed, Unchanged int
	Bytes                              int64 // to be sent

	site    *Site
	uploads []upload
	// obstacles are old files whose places the site needs. They go first, and the stale files last.
	obstacles, stale []string
	// oldFolders are those of the files that go, if the site no longer has them.
	oldFolders map[string]bool
	// inUse has the site's files and folders, by their folded paths.
	inUse    map[string]string
	isFolder map[string]bool
}

// upload is a file that differs, or may.
type upload struct {
	file
	ours, isNew bool
}

// Plan compares a site with the target. It changes nothing there. Progress is told of the files that must be read to compare them.
func (t *Target) Plan(site *Site, progress Progress) (*Plan, error) {
	if t.copied {
		t.claimCopies(site)
	}
	p := &Plan{site: site, inUse: make(map[string]string, len(site.files)), isFolder: map[string]bool{}, oldFolders: map[string]bool{}}
	var doubtful []upload
	var dirs []string
	tops := map[string]bool{}
	for _, entry := range t.folders.entries("") {
		tops[entry.Name] = entry.Type != fs.ModeSymlink
	}
	for _, f := range site.files {
		dir := output.ParentOf(f.Path)
		p.inUse[output.Fold(f.Path)] = f.Path
		for name := dir; name != "" && !p.isFolder[name]; name = output.ParentOf(name) {
			p.inUse[output.Fold(name)], p.isFolder[name] = name, true
		}
		was, ours := t.sent[f.Path]
		if top, _, _ := strings.Cut(f.Path, "/"); ours && top[0] != '.' && !tops[top] {
			was, t.sent[f.Path] = unknown, unknown // someone has deleted it
		}
		switch {
		case was == f.Digest:
			p.count(&p.Unchanged, f.Path)
			continue
		case was != unknown:
			dir = output.ParentOf(dir) // it is enough to know that its folder is there, and that may be a long one to list
		}
		doubtful, dirs = append(doubtful, upload{file: f, ours: ours}), append(dirs, dir)
	}
	for name := range t.sent {
		if p.inUse[output.Fold(name)] != name || p.isFolder[name] {
			p.stale = append(p.stale, name)
		}
	}
	slices.Sort(p.stale)
	if err := t.folders.list(append(dirs, parents(p.stale)...)); err != nil {
		return nil, err
	}
	t.planRemovals(p)
	t.tellOfGuesses(p.stale)
	if err := t.planUploads(p, doubtful, progress); err != nil {
		return nil, err
	}
	return p, nil
}

func (p *Plan) count(n *int, name string) {
	if !slices.Contains(ownLists, name) {
		*n++
	}
}

// planRemovals drops the names that lead through a link, or that are now a link or a folder: Vitrine sent none of those.
func (t *Target) planRemovals(p *Plan) {
	var linked []string
	p.stale = slices.DeleteFunc(p.stale, func(name string) bool {
		entry, found := t.folders.find(name)
		if blocker := t.folders.blocker(name); blocker != "" || found && entry.Type != 0 {
			if above, _ := t.folders.find(blocker); above.Type == fs.ModeSymlink || entry.Type == fs.ModeSymlink {
				linked = append(linked, name)
			}
			delete(t.sent, name)
			return true
		}
		if t.folders.has(name, 0) {
			p.Removed++
		}
		isObstacle := p.inUse[output.Fold(name)] != ""
		for dir := output.ParentOf(name); dir != ""; dir = output.ParentOf(dir) {
			needed := p.inUse[output.Fold(dir)]
			if needed == dir && p.isFolder[dir] {
				break
			}
			isObstacle, p.oldFolders[dir] = isObstacle || needed != "", true
		}
		if isObstacle {
			p.obstacles = append(p.obstacles, name)
		}
		return isObstacle
	})
	if len(linked) > 0 {
		t.warn(problem.LeftOnTarget, fmt.Sprintf("The site no longer has %s. Vitrine follows no link on the server, so it does not remove them.", someOf(linked)), "If they should not be online, delete them there.")
	}
}

func (t *Target) planUploads(p *Plan, doubtful []upload, progress Progress) error {
	going := map[string]bool{}
	for _, name := range slices.AppendSeq(slices.Clone(p.obstacles), maps.Keys(p.oldFolders)) {
		going[output.Fold(name)] = true
	}
	var alike []upload // those that only their content can tell from what is there
	var inTheWay []string
	for _, u := range doubtful {
		entry, found := t.folders.find(u.Path)
		there, blocker := path.Join(output.ParentOf(u.Path), entry.Name), t.folders.blocker(u.Path)
		switch {
		case blocker != "" && !going[output.Fold(blocker)]:
			inTheWay = append(inTheWay, blocker)
		case t.sent[u.Path] != unknown:
			p.add(u)
		case !found || going[output.Fold(u.Path)]:
			u.isNew = true
			p.add(u)
		case !t.folders.has(u.Path, 0):
			inTheWay = append(inTheWay, there)
		case entry.Size == u.Size || entry.Size == server.UnknownSize:
			alike = append(alike, u)
		case u.ours:
			p.add(u)
		default:
			inTheWay = append(inTheWay, there)
		}
	}
	same, err := t.compare(alike, progress)
	for i, u := range alike {
		switch {
		case same[i]:
			t.sent[u.Path] = u.Digest
			p.count(&p.Unchanged, u.Path)
		case u.ours:
			p.add(u)
		default:
			inTheWay = append(inTheWay, u.Path)
		}
	}
	slices.Sort(inTheWay)
	if err == nil && len(inTheWay) > 0 {
		return problem.Stop(problem.TargetInTheWay, fmt.Sprintf("The site needs the place of %s in %s. Vitrine did not send what is there, and follows no link, so nothing was changed.", someOf(slices.Compact(inTheWay)), t.Place),
			"To make such a file part of the site, copy it into a folder named static in your content folder. Otherwise rename or delete it there. Then publish again.")
	}
	slices.SortStableFunc(p.uploads, func(a, b upload) int { return cmp.Compare(a.stage(), b.stage()) })
	return err
}

func (p *Plan) add(u upload) {
	p.uploads, p.Bytes = append(p.uploads, u), p.Bytes+u.Size
	if u.isNew {
		p.count(&p.Added, u.Path)
	} else {
		p.count(&p.Changed, u.Path)
	}
}

// compare reads files on the target, and says which are the site's already.
func (t *Target) compare(files []upload, progress Progress) ([]bool, error) {
	same, counter := make([]bool, len(files)), counter{progress: progress, task: comparing, total: int64(len(files))}
	return same, t.pool.each(len(files), func(i int) (string, work) {
		counter.add(1)
		return fmt.Sprintf("read %q", files[i].Path), func(conn server.Conn) error {
			sum := sha256.New()
			err := conn.Get(files[i].Path, sum)
			same[i] = err == nil && digestFrom(sum) == files[i].Digest
			if errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrPermission) {
				return nil
			}
			return err
		}
	})
}

// The stages of sending. Each is finished before the next begins, so that nothing points at what has not arrived.
const (
	newFiles = iota
	changedFiles
	newPages // no page that visitors can reach links to them yet
	changedPages
	theHomePage
	theLists // after the removals
)

func (u upload) stage() int {
	switch isPage := output.IsPage(u.Path); {
	case slices.Contains(ownLists, u.Path):
		return theLists
	case u.Path == homePage:
		return theHomePage
	case isPage && u.isNew:
		return newPages
	case isPage:
		return changedPages
	case u.isNew:
		return newFiles
	}
	return changedFiles
}
