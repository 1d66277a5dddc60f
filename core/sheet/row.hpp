#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/result.hpp"
#include "sheet/declaration.hpp"

namespace napor {

/// One row of a list that the user gave. It remembers which of its cells were read; a list has at most 64 columns.
class Row {
 public:
  explicit Row(const Record& cells) : cells_(&cells) {}

  /// Neither counts the cell as used.
  [[nodiscard]] bool has(const Term& column) const { return findById(*cells_, column.id) != nullptr; }
  [[nodiscard]] Scalar peek(const Term& column) const { return valueIn(*cells_, column.id); }

  /// Absent if the cell is empty and its column has no default.
  Scalar cell(const Term& column) const {
    const Entry* entry = findById(*cells_, column.id);
    if (entry == nullptr) return {};
    read_ |= std::uint64_t{1} << (entry - cells_->data());
    return entry->value;
  }
  double number(const Term& column) const { return cell(column).number; }
  std::string_view word(const Term& column) const { return cell(column).word; }
  std::optional<double> numberIfGiven(const Term& column) const {
    const Scalar value = cell(column);
    return value.present() ? std::optional(value.number) : std::nullopt;
  }

  [[nodiscard]] const Record& cells() const { return *cells_; }
  [[nodiscard]] bool wasRead(std::size_t cellIndex) const { return ((read_ >> cellIndex) & 1) != 0; }

 private:
  const Record* cells_;
  mutable std::uint64_t read_ = 0;
};

}  // namespace napor
