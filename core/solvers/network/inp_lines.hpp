#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "solvers/network/model.hpp"

/// An EPANET file as words, before they are given any meaning.
namespace napor::network::inp {

enum class Section {
  Junctions,
  Reservoirs,
  Tanks,
  Pipes,
  Pumps,
  Valves,
  Demands,
  Emitters,
  Status,
  Patterns,
  Curves,
  Controls,
  Rules,
  Options,
  Times,
  Coordinates,
  Leakage,
  Ignored
};

struct Line {
  std::size_t number = 0;
  std::vector<std::string_view> words;

  /// Empty past the last.
  [[nodiscard]] std::string_view word(std::size_t i) const { return i < words.size() ? words[i] : std::string_view(); }
};

inline constexpr std::string_view hardSpace = "\xC2\xA0";

/// EPANET takes a no-break space for a letter, but text copied from a page or a letter has them between its words.
enum class HardSpace { Letter, Blank };

/// The runs of lines under each heading. Sections may come in any order, and more than once.
class Sections {
 public:
  Sections(std::string_view text, HardSpace hardSpaces);

  std::optional<Fault> fault;

  /// Calls `read` with each line that is more than a comment, until it returns false.
  template <class Read>
  void each(Section section, const Read& read) const {
    Line line;
    for (Block block : blocks_) {
      while (block.section == section && !block.text.empty()) {
        takeLine(block, line);
        if (!line.words.empty() && !read(line)) return;
      }
    }
  }

 private:
  struct Block {
    Section section = Section::Ignored;
    std::string_view text;
    std::size_t linesBefore = 0;
  };

  void takeLine(Block& block, Line& line) const;

  HardSpace hardSpaces_;
  std::vector<Block> blocks_;
};

/// Whether `word` begins with `keyword`, which is in capitals, in any case.
bool isKeyword(std::string_view word, std::string_view keyword);

/// With a decimal point or comma. Empty for anything else, and for '1,250', which may be either of two numbers.
std::optional<double> numberIn(std::string_view word);

/// Whether an id lies from `first` to `last`: by its leading number if both begin with one, else by the alphabet.
bool inRange(std::string_view id, std::string_view first, std::string_view last);

/// Seconds, from '1.5', '1:30', '90 MIN' or '1:30 PM'.
std::optional<double> timeIn(std::string_view word, std::string_view unit);

}  // namespace napor::network::inp
