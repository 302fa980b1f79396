package tests

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// neovimDriver uses the server as a person would, and prints what they would see.
const neovimDriver = `
local function await(condition) assert(vim.wait(100000, condition, 10), "waited in vain") end
local function say(text) io.stdout:write(text, "\n") end
local ok, problem = pcall(function()
  vim.cmd("edit é\\ b.mlbh")
  await(function() return #vim.diagnostic.get(0) == 1 end)
  local d = vim.diagnostic.get(0)[1]
  say(d.lnum .. ":" .. d.col .. " " .. d.code)
  vim.api.nvim_buf_set_text(0, d.lnum, d.col, d.end_lnum, d.end_col, { "zebra" })
  await(function() return #vim.diagnostic.get(0) == 0 end)
  vim.api.nvim_win_set_cursor(0, { d.lnum + 1, d.col })
  vim.cmd("normal gd")
  await(function() return vim.fn.line(".") == 1 end)
  vim.cmd("normal K")
  await(function() return #vim.api.nvim_list_wins() == 2 end)
  say(table.concat(vim.api.nvim_buf_get_lines(vim.fn.winbufnr(2), 0, -1, false)):match("val zebra : %a+"))
end)
if not ok then say(problem) end
vim.cmd("qall!")
`

func TestNeovimWithTheLinesOfTheManual(t *testing.T) {
	needs(t, "nvim")
	folder := t.TempDir()
	setup := regexp.MustCompile("(?s)```lua\n(.*?)```").FindStringSubmatch(read(t, "../docs/editors.md"))[1]
	for name, text := range map[string]string{"init.lua": setup, "driver.lua": neovimDriver, "é b.mlbh": "let zebra = 1\nlet s = (\"😀\", 1 + true)\n"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	nvim := exec.CommandContext(t.Context(), "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile driver.lua")
	nvim.Dir, nvim.Env = folder, []string{"HOME=" + folder, "PATH=" + filepath.Dir(binary(t)) + string(os.PathListSeparator) + os.Getenv("PATH")}
	out, err := nvim.Output()
	if err != nil {
		t.Fatal(err)
	}
	same(t, "what Neovim saw", "1:21 E0201\nval zebra : int\n", string(out))
}

func TestTextMateGrammarKeepsUpWithTheLexer(t *testing.T) {
	text := read(t, "../docs/editors/mlbh.tmLanguage.json")
	grammar := decoded[struct{ Repository map[string]struct{} }](t, []byte(text))
	for _, included := range regexp.MustCompile(`"include": "#(.*?)"`).FindAllStringSubmatch(text, -1) {
		if _, ok := grammar.Repository[included[1]]; !ok {
			t.Errorf("there is no rule %s", included[1])
		}
	}
	_, reserved, _ := strings.Cut(read(t, "../grammar/MlbhLexer.g4"), "mode Reserved;")
	for _, token := range regexp.MustCompile(`: '(.+?)' ;`).FindAllStringSubmatch(reserved, -1) {
		if word := token[1]; !regexp.MustCompile(`"match": .*[^a-z]` + word + `[^a-z]`).MatchString(text) {
			t.Errorf("nothing matches the keyword %s", word)
		}
	}
}
