package com.example;

import java.util.Collections;
import org.jspi18n.web.LanguageFilter;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;

/** Runs the pages that the test adds to its WAR. Boot reads no web.xml. */
@SpringBootApplication
public class Shop {
  public static void main(String[] args) {
    SpringApplication.run(Shop.class, args);
  }

  @Bean
  FilterRegistrationBean<LanguageFilter> language() {
    FilterRegistrationBean<LanguageFilter> filter =
        new FilterRegistrationBean<>(new LanguageFilter());
    filter.setUrlPatterns(Collections.singleton("/filtered/*"));
    return filter;
  }
}
