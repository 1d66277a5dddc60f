#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <string_view>

namespace napor {

/// The row of a table with the given `id`, or null.
template <class Table>
constexpr auto findById(Table& table, std::string_view id) -> decltype(&*table.begin()) {
  for (auto& row : table) {
    if (row.id == id) return &row;
  }
  return nullptr;
}

template <class Row, std::size_t size>
constexpr std::array<std::string_view, size> idsOf(const std::array<Row, size>& table) {
  std::array<std::string_view, size> ids;
  for (std::size_t i = 0; i < size; ++i) ids[i] = table[i].id;
  return ids;
}

struct Point {
  double x = 0;
  double y = 0;
};

/// Linear interpolation between points in rising order of x; level beyond both ends.
constexpr double interpolate(std::span<const Point> points, double x) {
  if (x <= points.front().x) return points.front().y;
  if (x >= points.back().x) return points.back().y;
  const auto right =
      std::upper_bound(points.begin(), points.end(), x, [](double at, const Point& p) { return at < p.x; });
  const auto left = right - 1;
  return left->y + (right->y - left->y) * (x - left->x) / (right->x - left->x);
}

}  // namespace napor
