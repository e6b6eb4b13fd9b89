package com.example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** An application that keeps its visitors' language in a cookie of its own. */
@SpringBootApplication
public class Shop implements WebMvcConfigurer {
  public static void main(String[] args) {
    SpringApplication.run(Shop.class, args);
  }

  @Bean
  LocaleResolver localeResolver() {
    return new CookieLocaleResolver("shop-locale");
  }

  @Override
  public void addViewControllers(ViewControllerRegistry views) {
    views.addViewController("/cart").setViewName("index");
    views.addViewController("/all").setViewName("unscoped");
  }
}
