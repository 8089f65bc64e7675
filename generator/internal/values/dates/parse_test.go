package dates

import (
	"strings"
	"testing"
)

// reading writes a result as the tables below do: spans, then qualifier, then the note's code.
func reading(date Date, note *Note) string {
	var words []string
	for _, span := range date.Spans {
		if span.Start == span.End {
			words = append(words, span.Start.String())
		} else {
			words = append(words, span.Start.String()+"/"+span.End.String())
		}
	}
	if date.Qualifier != Certain {
		words = append(words, string(date.Qualifier))
	}
	if note != nil {
		words = append(words, "!"+strings.TrimPrefix(string(note.Code), "date-"))
	}
	return strings.Join(words, " ")
}

// expect checks lines of the form "typed = typed => reading".
func expect(t *testing.T, options Options, table string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(table)) {
		texts, want, _ := strings.Cut(line, "=>")
		for text := range strings.SplitSeq(texts, " = ") {
			text = strings.TrimSpace(text)
			if got := reading(Parse(text, options)); got != strings.TrimSpace(want) {
				t.Errorf("%q reads as %q, want %q", text, got, strings.TrimSpace(want))
			}
		}
	}
}

func TestDays(t *testing.T) {
	expect(t, Options{}, `
		1931-06-14 = 1931/06/14 = 1931.06.14 = 1931. 6. 14. = 19310614 = 1931 06 14 = 1931年6月14日 = 19310614.0 => 1931-06-14
		6/14/1931 = 14/6/1931 = 14.06.1931 = 14. 6. 1931 = 06-14-1931 = 14.VI.1931 = 14 VI 1931 => 1931-06-14
		June 14, 1931 = 14 June 1931 = 1931 June 14 = 1931, June 14 = Jun. 14th 1931 = the 14th of June, 1931 = JUNE 14,1931. => 1931-06-14
		14-Jun-1931 = 1931-Jun-14 = Jun-14-1931 = 14Jun1931 = 14/Jun/1931 = Sunday, June 14, 1931 = June 14, 1931 (Sunday) => 1931-06-14
		14 juin 1931 = 14. Juni 1931 = 14 de junio de 1931 = 14 giugno 1931 = 14 Haziran 1931 = 14 czerwca 1931 r. = 14 июня 1931 г. => 1931-06-14
		1931-06-14T08:30:00-05:00 = 1931-06-14 08:30:00.250 = 6/14/1931 8:30 PM = 1931:06:14 08:30:00 = 19310614T083000Z => 1931-06-14
		Sun, 14 Jun 1931 08:30:00 +0100 = Sun Jun 14 08:30:00 EST 1931 = June 14, 1931, 3 p.m. = June 14, 1931 at 3:15pm = 6/14/1931 0:00 => 1931-06-14
		1er février 1931 = 1 FÉVRIER 1931 = February first, 1931 = 2/1/1931 => 1931-02-01
		1931-06 = 6/1931 = 06-1931 = June 1931 = June, 1931 = Jun-1931 = 1931 June = 193106 = 1931-06-00 = 1931-06-XX = 1931/06 = 6/0/1931 = early June 1931 => 1931-06
		1931 = 1931. = 1931.00 = １９３１ = 1931-00-00 = 1931-XX-XX = 1931-uu = Fall 1931 = 1931 Summer = 1931-21 = late 1931 = MCMXXXI = ©1931 = copyright 1931 = (1931) = AD 1931 => 1931
		1904-02-29 => 1904-02-29
		1900-02-29 = February 30, 1900 => 1900-02 !no-such-day
		1931-14-06 = 14/14/1931 => 1931 !no-such-month
		1914-8 => 1914-08 !month-or-range
		2003-22 => 2003 !season-or-range`)
	expect(t, Options{DayFirst: true}, `
		2/1/1931 = 2.1.1931 = 1931-01-02 = January 2, 1931 => 1931-01-02
		6/14/1931 => 1931-06-14`)
}

func TestSpacesAroundSeparators(t *testing.T) {
	expect(t, Options{}, `
		1912 - 07 - 04 = 1912- 07- 04 = 1912 – 07 – 04 = 1912–07–04 = 1912 / 7 / 4 = 7 - 4 - 1912 = 7 / 4 / 1912 => 1912-07-04
		1912 - 07 - 04 - 1913 - 01 - 02 = 7-4-1912 - 1-2-1913 = 7 / 4 / 1912 - 1 / 2 / 1913 => 1912-07-04/1913-01-02
		1912 - 07 = 1912 – 07 => 1912-07
		1905 - 07 => 1905/1907
		1998 - 02 => 1998/2002
		1912 - 13 => 1912/1913`)
}

func TestQualifiers(t *testing.T) {
	expect(t, Options{}, `
		c1931 = c. 1931 = ca 1931 = Circa 1931 = about 1931 = ~1931 = 1931~ = 1931% = [ca. 1931] = 1931 (ca.) = 1931, circa = um 1931 = vers 1931 => 1931 approximate
		1931? = ?1931 = [1931?] = 1931 (?) = probably 1931 = 193[1?] => 1931 questionable
		[1931] = [19]31 = []1931] = n.d. [1931] = no date [1931] = 1913 [i.e. 1931] = 1350 [1931] = 5691 [1931] = 1350 AH [1931] => 1931 inferred
		June 14 [1931] = June 14, 1913 [i.e. 1931] = 27 Muharram 1350 [14 June 1931] => 1931-06-14 inferred
		1931-06~ = 1931-~06 = circa June 1931 => 1931-06 approximate`)
	expect(t, Options{CircaYears: 2}, `
		circa 1931 = ca. June 1931 => 1929/1933 approximate
		1920-ca. 1931 => 1920/1933 approximate
		1931? => 1931 questionable`)
}

func TestPeriods(t *testing.T) {
	expect(t, Options{}, `
		1880s = 1880's = 1880’s = the 1880s = 188- = 188X = 188u = 188X-12-25 = 188? = 188_ = 1880er Jahre = années 1880 = 1880-talet = 1880-е => 1880/1889
		early 1880s => 1880/1883
		mid-1880s => 1884/1886
		early to mid 1880s = early-mid 1880s => 1880/1886
		late 1880s-early 1890s => 1887/1893
		1880s-90s = 1880s/1890s = 1880-1890s = 188-189- = 188--189- = 1880s and 1890s => 1880/1899
		1790s-1800s => 1790/1809
		2000s => 2000/2009
		1700s => 1700/1799 !century-or-decade
		the 14th century = fourteenth century = 14th c. = 14th-century = 14th cent. = 13-- = 13XX = 13?? = 13— = XIVe siècle = siglo XIV = 14. Jahrhundert = C14 = 14c => 1300/1399
		twenty-first century = 21st century => 2000/2099
		late 1700s = late 18th century = end of the 18th century = Ende 18. Jh. => 1767/1799
		2nd half of the 16th cent. = second half 16th century = 2. Hälfte 16. Jh. => 1550/1599
		last quarter of the 18th century => 1775/1799
		first decade of the 20th century => 1900/1909
		turn of the 20th century => 1895/1905 approximate
		late 18th-early 19th century = late 18th century to early 19th century => 1767/1833
		17th and 18th centuries = 17th/18th c. = 16--17-- => 1600/1799`)
}

func TestRangesAndLists(t *testing.T) {
	expect(t, Options{}, `
		1941-1945 = 1941 – 1945 = 1941--1945 = 1941/1945 = 1941-45 = 1941–5 = 1941 to 1945 = from 1941 until 1945 = between 1941 and 1945 = 1941..1945 = 1941~1945 => 1941/1945
		not before 1941, not after 1945 = after 1941 and before 1945 = start=1941; end=1945; = 1941 1942 1943 1944 1945 = 1941-1945 (bulk 1942-1943) = 1941-1945, undated => 1941/1945
		1910–11 = 1910/11 = 1910 - 11 = Winter 1910-1911 = Winter 1910-11 = 1910 or 1911 => 1910/1911
		1899-00 = 1899/1900 => 1899/1900
		1903-[19]04 = 1903-[1904] => 1903/1904 inferred
		May 3-7, 1920 = 3-7 May 1920 = 1920 May 3-7 = 1920-05-03/07 = 1920-05-03/1920-05-07 = 5/3/1920-5/7/1920 = 5/3-5/7/1920 = 3.-7. Mai 1920 = 19200503-19200507 = 1920-05-03 - 1920-05-07 => 1920-05-03/1920-05-07
		May-July 1920 = May/July 1920 = 1920 May-July = 1920-05/07 = 1920-05/1920-07 = 1920-05-1920-07 = 5/1920-7/1920 => 1920-05/1920-07
		December 20-January 5, 1970 = 1969 Dec. 20-Jan. 5 = 20 Dec 1969 - 5 Jan 1970 = Dec. 20, 1969-Jan. 5, 1970 => 1969-12-20/1970-01-05
		1900-Apr. 1931 => 1900/1931-04
		May 3 and 9, 1920 = May 3, 9, 1920 = 3 & 9 May 1920 = May 9, 1920; May 3, 1920 = 1920 May 3, 1920 May 9 => 1920-05-03 1920-05-09
		1950, 1920 = 1920 | 1950 = {1920,1950} = 1920, printed 1950 = 1920, 50 => 1920 1950
		1861-65, 1870 = 1861-65 1870 => 1861/1865 1870
		187-?-1919 => 1870/1919 questionable
		before 1850 = pre-1850 = prior to 1850 = -1850 = ../1850 = /1850 = to 1850 = not after 1850 = no later than 1850 = 1850 or earlier = <1850 = unknown/1850 = before the 1850s => /1850
		after 1850 = post-1850 = since 1850 = 1850- = 1850/.. = 1850-present = 1850 to date = 1850+ = 1850 or later = 1850 onwards = not before 1850 = 1850-uuuu => 1850/
		To 1533 | 1533-1613 => /1533 1533/1613`)
}

func TestAncientYears(t *testing.T) {
	expect(t, Options{}, `
		44 BC = 44 B.C.E. = 44 v. Chr. = 44 av. J.-C. = -0044 => -0044
		15 March 44 BC => -0044-03-15
		3,000 BC => -3000
		500-400 BC = 500 BC - 400 BC = -0500/-0400 => -0500/-0400
		27 BC-AD 14 = 27 BCE to 14 CE => -0027/0014
		5th century BC => -0500/-0401
		1st century => 0001/0099
		AD 79 = 79 A.D. = 0079 => 0079
		ca. 850 => 0850 approximate
		to 500 => /0500
		850 => 0850 !early-year
		AD 200-1100 = A.D. 200-1100 = 200-1100 AD = 200-1100 C.E. = AD 200 - 1100 => 0200/1100
		AD 105-1100 = 105-1100 CE => 0105/1100
		AD 200- => 0200/
		200-1100 = 200 - 1100 => 0200/1100 !early-year
		AD 200-1900 = 200-1900 AD = 200-1900 => 0200 1900 !too-long
		187-1919 => 1870/1919
		3000 BC-AD 1900 => -3000 1900 !too-long`)
}

func TestErasInOtherLanguages(t *testing.T) {
	expect(t, Options{}, `
		44 avant J.C. = 44 avant Jésus-Christ = 44 av JC = 44 avant notre ère = 44 av. n. è. = 44 vor Christus = 44 v. u. Z. = 44 v.Chr. = 44 voor Christus = 44 v.C. => -0044
		44 a. C. = 44 a. de C. = 44 antes de Cristo = 44 a.n.e. = 44 avanti Cristo = 44 p.n.e. = 44 r. p.n.e. = 44 př. n. l. = 44 f.Kr. = 44 eKr. = Kr. e. 44 = MÖ 44 = M.Ö. 44 = 44 г. до н. э. => -0044
		79 après J.-C. = 79 ap. J.-C. = 79 de notre ère = 79 nach Christus = 79 na Chr. = 79 d. C. = 79 dopo Cristo = 79 n.e. = 79 e.Kr. = 79 jKr. = 79 г. н. э. => 0079
		Ve siècle av. J.-C. = 5. Jh. v. Chr. = siglo V a. C. = s. V a.C. = V sec. a.C. = século V a.C. = 5e eeuw v.Chr. = V w. p.n.e. = V в. до н. э. = MÖ 5. yüzyıl => -0500/-0401
		1ère moitié du 4e siècle avant J.C. => -0400/-0351
		2e quart du 2e siècle avant J.C. => -0175/-0151
		entre 500 et 400 avant J.-C. = MÖ 500-400 = 500 a 400 a.C. => -0500/-0400
		Ier siècle av. J.-C. - Ier siècle apr. J.-C. => -0100/0099
		vers 480 avant J.-C. => -0480 approximate
		avant 480 av. J.-C. => /-0480
		St. Louis, MO 1904 = N.E. corner, 1904 => 1904 !partly-read`)
}

func TestPeriodsInOtherLanguages(t *testing.T) {
	expect(t, Options{}, `
		um 1900 = gegen 1900 = omstreeks 1900 = h. 1900 = v. 1900 = alrededor de 1900 = por volta de 1900 = intorno al 1900 = verso il 1900 = ok. 1900 => 1900 approximate
		1920er = 1920er-Jahre = 20er Jahre des 20. Jh. = jaren 1920 = jaren '20 van de 20e eeuw = década de 1920 = na década de 1920 = años 20 del siglo XX = anni '20 del Novecento => 1920/1929
		s. XIX = S.XIX = séc. XIX = sec. XIX = XIX secolo = XIXe s. = XIXe = XIX e siècle = 19ème siècle = 19de eeuw = 19e-eeuws = XIX w. = XIX в. = 19. století = Ottocento => 1800/1899
		siglos XIX-XX = ss. XIX y XX = 19./20. Jh. = XIXe-XXe siècles = secc. XIX-XX = 19e-20e eeuw => 1800/1999
		Anfang 20. Jh. = frühes 20. Jahrhundert = begin 20e eeuw = début XXe = a principios del siglo XX = início do século XX = inizio Novecento => 1900/1933
		Mitte des 19. Jahrhunderts = midden 19e eeuw = metà del XIX secolo = meados do século XIX => 1834/1866
		eind 19e eeuw = final do século XIX = fines del s. XIX = fin du XIXe siècle = конец XIX века => 1867/1899
		fin XIXe - début XXe siècle = Ende 19. / Anfang 20. Jh. = finales del siglo XIX - principios del XX => 1867/1933
		eerste helft 20e eeuw = 1e helft van de 20ste eeuw = 1. H. 20. Jh. = primeira metade do século XX = 1ª mitad del siglo XX = prima metà del XX secolo = I poł. XX w. => 1900/1949
		tweede kwart 20e eeuw = zweites Viertel 20. Jh. = secondo quarto del XX secolo => 1925/1949
		último tercio del siglo XIX = letztes Drittel des 19. Jh. => 1866/1899
		1963 a 1964 = de 1963 à 1964 = dal 1963 al 1964 = tussen 1963 en 1964 = entre 1963 e 1964 = van 1963 tot 1964 => 1963/1964
		na 1540 = posterior a 1540 = a partir de 1540 = dopo il 1540 => 1540/
		prima del 1540 = anterior a 1540 = jusqu'en 1540 => /1540
		en 1912 = em 1912 => 1912
		z.j. = s/d = ongedateerd = NA =>`)
}

func TestMuseumDatesAndTimestamps(t *testing.T) {
	expect(t, Options{}, `
		modeled 1880, cast 1920 = sculpted 1880; cast 1920 = 1880, reworked 1920 = originally cast in 1880 (edition 1920) => 1880 1920
		c. 1878-79 => 1878/1879 approximate
		c. 1905-06 => 1905/1906 approximate
		1906-7 => 1906/1907 !month-or-range
		__/01/2004 = --.01.2004 = xx/01/2004 => 2004-01
		25//11/2011 = 25/11/2011 14h30 = +2011-11-25T00:00:00Z = 2011-11-25 14:22:01.123456+00 => 2011-11-25
		2/17/20 11:54 => 2020-02-17 !century-assumed
		2/17/98 3:15 PM => 1998-02-17 !century-assumed
		2/17/20 0:00 = 2/17/20 12:00:00 AM = 2/17/45 11:54 => !no-century`)
}

func TestDoubtfulCells(t *testing.T) {
	expect(t, Options{}, `
		 = ? = - = N/A = [n.d.] = s.d. = No date = Date unknown = 0000-00-00 = uuuu = sin fecha =>
		sometime = World War II = 1234567 = 12 = Box 123 = ١٣٢٠ => !unreadable
		3/4/21 = 03-Oct-21 = May 5, 21 = the 60s = May '68 => !no-century
		Mar-21 = 21-Mar => !rewritten
		May 5 => !no-year
		192 => !short-year
		31048 = 31048.0 => !serial
		2918 = 9999 => !future
		1920-2930 => 1920 !future
		1900-9999 => 1900/ !endless
		1950-1940 = 1950-40 = May 7-3, 1920 = 189-1880 => !backwards
		1320 AH => !calendar
		1uuu => !vague
		1922 (J. Printer) = Box 12, 1922 = 1922, no. 45 = Vol. 3-4 (1922) = 1922 - reunion => 1922 !partly-read
		Civil War, 1861-1865 => 1861/1865 !partly-read`)
}

func TestColumnOrder(t *testing.T) {
	for want, column := range map[Order][]string{
		UnknownOrder: {"2/9/2005", "1999", "2005-09-27"},
		MonthFirst:   {"2/9/2005", "ca. 12/27/44"},
		DayFirst:     {"2.9.2005", "27.12.1944"},
		Mixed:        {"2/9/2005", "27/12/1944", "12/27/1944"},
		Unambiguous:  {"27/12/1944", "3/3/1944", "2 IX 2005", "2/9/05", "2005-02-09", ""},
	} {
		if got := ColumnOrder(column); got != want {
			t.Errorf("ColumnOrder(%q) = %d, want %d", column, got, want)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	texts := []string{"1917-09-15", "1921", "circa 1920", "1907-1915", "October 5, 1923", "1934; 1935; 1936"}
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		Parse(texts[i%len(texts)], Options{})
	}
}
