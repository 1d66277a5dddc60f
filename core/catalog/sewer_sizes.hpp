#pragma once

#include <array>

/// The sizes of gravity pipes as their documents print them, in millimetres.
namespace napor::sizes {

struct Smooth {
  double outerDiameter, wall;
};

// Dobromyslov's tables 1 to 5.
inline constexpr auto hdpeLight = std::to_array<Smooth>(
    {{50, 2},     {63, 2.5},   {75, 2.9},   {90, 3.5},   {110, 4.3},  {125, 4.9},  {140, 5.4},   {160, 6.2},
     {180, 7},    {200, 7.7},  {225, 8.7},  {250, 9.7},  {280, 10.8}, {315, 12.2}, {355, 13.7},  {400, 15.1},
     {500, 19.3}, {560, 21.6}, {630, 24.3}, {710, 27.4}, {800, 30.8}, {900, 34.7}, {1000, 38.5}, {1200, 46.2}});
inline constexpr auto hdpeMedium =
    std::to_array<Smooth>({{50, 2.9},   {63, 3.6},   {75, 4.3},   {90, 5.1},   {110, 6.3},  {125, 7.1},  {140, 8},
                           {160, 9.1},  {180, 10.2}, {200, 11.4}, {225, 12.8}, {250, 14.2}, {280, 15.9}, {315, 17.9},
                           {355, 20.1}, {400, 22.7}, {500, 28.3}, {560, 31.7}, {630, 35.7}, {710, 40.2}, {800, 45.6}});
inline constexpr auto ppDrain = std::to_array<Smooth>({{40, 1.8}, {50, 1.8}, {110, 2.7}});
inline constexpr auto pvcLight = std::to_array<Smooth>({{50, 3.2},
                                                        {75, 1.8},
                                                        {90, 1.8},
                                                        {110, 2.2},
                                                        {125, 2.5},
                                                        {140, 2.8},
                                                        {160, 3.2},
                                                        {200, 4},
                                                        {225, 4.5},
                                                        {280, 5.5},
                                                        {315, 6.2}});
inline constexpr auto pvcMedium = std::to_array<Smooth>({{50, 1.8},
                                                         {63, 1.9},
                                                         {75, 2.2},
                                                         {90, 2.7},
                                                         {110, 3.2},
                                                         {125, 3.7},
                                                         {140, 4.1},
                                                         {160, 4.7},
                                                         {200, 5.9},
                                                         {225, 6.6},
                                                         {280, 8.2},
                                                         {315, 9.2}});

struct Corrugated {
  double dn, bore, outerDiameter;
  /// e₄, the two layers where they are welded together.
  double wall;
  double profileHeight;
};

/// ProKan table 6.1, for both stiffness classes.
inline constexpr auto prokan = std::to_array<Corrugated>({
    {150, 148.8, 169.9, 1.8, 10.55},
    {200, 196.9, 224.5, 1.9, 13.8},
    {250, 247.5, 281.8, 2.6, 17.15},
    {300, 296.8, 338.7, 3, 20.95},
    {400, 394.6, 449.5, 4.2, 27.45},
    {500, 500.8, 572.2, 5.3, 35.7},
    {600, 596.1, 683.9, 5.8, 43.9},
    {800, 792.9, 914, 7.4, 60.55},
    {1000, 994.8, 1155, 8.1, 72},
});

}  // namespace napor::sizes
