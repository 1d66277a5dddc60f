#pragma once

#include <string_view>

#include "catalog/pipes.hpp"

/// The product standards that a bill names. Those of the pipes are confirmed; the rest are our reading.
namespace napor::route::standards {

inline constexpr std::string_view thermoplastics = "GOST 32415-2013";
inline constexpr std::string_view iron = "GOST ISO 2531";
inline constexpr std::string_view isolatingValves = "EN 1074-2";
inline constexpr std::string_view checkValves = "EN 1074-3";
inline constexpr std::string_view airValves = "EN 1074-4";
inline constexpr std::string_view controlValves = "EN 1074-5";
inline constexpr std::string_view seals = "EN 681-1";
inline constexpr std::string_view flanges = "GOST 33259-2015";
inline constexpr std::string_view vessels = "GOST 34347-2017";
inline constexpr std::string_view concrete = "GOST 26633-2015";
/// For what no product standard covers.
inline constexpr std::string_view drawing = "working drawing";

inline std::string_view ofPipe(const Pipe& pipe) {
  if (pipe.material == &pvcU) return "GOST R 51613-2000";
  if (pipe.material == &pe100 || pipe.material == &pe80) return "GOST 18599-2001";
  if (pipe.material == &steel) return pipe.sizeSource.reference == "GOST 3262" ? "GOST 3262-75" : "GOST 10704-91";
  return pipe.material->polymer ? thermoplastics : iron;
}

inline std::string_view ofFittingsIn(const Material& material) {
  if (&material == &steel) return "GOST 17380-2001";
  return material.polymer ? thermoplastics : iron;
}

}  // namespace napor::route::standards
